package dev.counterfoil.conformance.payara;

import dev.counterfoil.conformance.Ledger;
import jakarta.inject.Inject;
import jakarta.websocket.OnMessage;
import jakarta.websocket.server.ServerEndpoint;

/** A WebSocket endpoint that is no bean, and never asks for its session. */
@ServerEndpoint("/chat")
@SuppressWarnings("NullAway.Init") // Injected.
public class Chat {
    @Inject
    Ledger ledger;

    @OnMessage
    public String onMessage(String text) {
        return ledger.inner(text);
    }
}

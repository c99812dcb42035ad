package dev.counterfoil.conformance.payara;

import dev.counterfoil.conformance.Ledger;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.websocket.OnMessage;
import jakarta.websocket.server.ServerEndpoint;

/** A WebSocket endpoint that is no bean, and never asks for its session. */
@ServerEndpoint("/chat")
public class Chat {

    @OnMessage
    public String onMessage(String text) {
        return CDI.current().select(Ledger.class).get().inner(text); // Liberty injects only into beans.
    }
}

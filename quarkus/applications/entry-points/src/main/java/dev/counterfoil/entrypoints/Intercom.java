package dev.counterfoil.entrypoints;

import io.quarkus.websockets.next.OnTextMessage;
import io.quarkus.websockets.next.WebSocket;
import jakarta.inject.Inject;

/** The WebSocket endpoint. */
@WebSocket(path = "/intercom/{token}")
@SuppressWarnings("NullAway.Init") // Injected.
public class Intercom {
    @Inject
    Stockroom stockroom;

    @OnTextMessage
    public String hear(String item) {
        return stockroom.take(item);
    }
}

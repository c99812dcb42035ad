package dev.counterfoil.quarkus.internal.websockets;

import dev.counterfoil.internal.adapter.ExchangeStorage;
import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.quarkus.internal.vertx.VertxStorage;
import io.quarkus.websockets.next.WebSocketConnection;
import io.quarkus.websockets.next.runtime.ConnectionManager;
import io.quarkus.websockets.next.runtime.WebSocketConnectionBase;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** Keeps the handshake of each open connection, since each of its callbacks runs in a Vert.x context of its own. */
@Singleton
public class HandshakeStorage implements ExchangeStorage, ConnectionManager.ConnectionListener {
    /** Where WebSockets Next keeps the connection. Its bean throws outside a callback, which every call would pay for. */
    private static final String CONNECTION = WebSocketConnectionBase.class.getName();

    private final ConcurrentMap<String, IncomingExchange> handshakes = new ConcurrentHashMap<>();

    /** The public event for a new connection comes on another thread, and perhaps after the first message. */
    void listen(@Observes Router beforeAnyRequest, ConnectionManager connections) {
        connections.addListener(this);
    }

    @Override
    public void connectionAdded(String endpoint, WebSocketConnection connection) {
        IncomingExchange handshake = VertxStorage.held();
        if (handshake != null) {
            handshakes.put(connection.id(), handshake);
        }
    }

    @Override
    public void connectionRemoved(String endpoint, String connectionId) {
        handshakes.remove(connectionId);
    }

    @Override
    public @Nullable IncomingExchange current() {
        return VertxStorage.get(CONNECTION) instanceof WebSocketConnection connection
                ? handshakes.get(connection.id())
                : null;
    }
}

package dev.counterfoil.quarkus.internal;

import static java.util.Objects.requireNonNullElseGet;

import dev.counterfoil.internal.adapter.BodyTap;
import dev.counterfoil.internal.adapter.HeaderSource;
import dev.counterfoil.internal.adapter.IncomingExchange;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.RoutingContext;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The owner of one exchange on Quarkus. Only in Vert.x is the status the one that the client gets. */
final class VertxExchange {
    private static final String KEY = VertxExchange.class.getName();
    private static final long UPGRADE_POLL_MILLIS = 50;
    private static final int SWITCHING_PROTOCOLS = 101;

    final ExchangeHandler handler;
    final IncomingExchange exchange;

    private final RoutingContext routing;
    private volatile @Nullable BodyTap body;
    private volatile @Nullable MultiMap sentHeaders;
    private volatile @Nullable Future<Void> lastWrite;
    private volatile boolean cut;

    private VertxExchange(ExchangeHandler handler, IncomingExchange exchange, RoutingContext routing) {
        this.handler = handler;
        this.exchange = exchange;
        this.routing = routing;
    }

    static @Nullable VertxExchange of(RoutingContext routing) {
        return routing.get(KEY);
    }

    static void follow(ExchangeHandler handler, IncomingExchange exchange, RoutingContext routing) {
        HttpServerRequest request = routing.request();
        // The connection's, since Quarkus may have replaced the request's with a forwarded one.
        SocketAddress peer = request.connection().remoteAddress();
        exchange.setPeerAddress(peer == null ? null : peer.hostAddress());
        exchange.joinActiveSpan();
        VertxExchange followed = new VertxExchange(handler, exchange, routing);
        routing.put(KEY, followed);
        routing.addHeadersEndHandler(ignored -> followed.headersEnding());
        routing.addEndHandler(ignored -> followed.ended());
        exchange.endsThrough(followed); // In case the application replaces the response's end handler.
        VertxStorage.hold(exchange);
        if ("websocket".equalsIgnoreCase(request.getHeader("upgrade"))) {
            followed.watchForUpgrade();
        }
    }

    /** Vert.x answers a WebSocket handshake past every handler, so the only way to learn of it is to look. */
    private void watchForUpgrade() {
        routing.vertx().setTimer(UPGRADE_POLL_MILLIS, timer -> {
            HttpServerResponse response = routing.response();
            if (response.getStatusCode() == SWITCHING_PROTOCOLS) {
                identify();
                exchange.onStreaming();
                exchange.onResponseStart(SWITCHING_PROTOCOLS, HeaderSource.NONE);
                exchange.end();
            } else if (!response.ended() && !response.closed()) {
                watchForUpgrade();
            }
        });
    }

    /** Returns the copy of the reply's body, which the first write begins. */
    BodyTap body(IntSupplier status, Supplier<@Nullable String> contentType) {
        BodyTap copy = body;
        if (copy == null) {
            copy = exchange.onResponseStart(status.getAsInt(), line -> line.accept("content-type", contentType.get()));
            body = copy;
        }
        return copy;
    }

    /** Forgets a body that was only buffered, since an error takes its place. */
    void discardUnsent() {
        if (!routing.response().headWritten()) {
            body = null;
        }
    }

    /** Makes the end wait for a large last write: Vert.x reports the end as soon as that is queued. */
    Promise<Void> awaitLastWrite() {
        Promise<Void> written = Promise.promise();
        lastWrite = written.future();
        return written;
    }

    void identify() {
        exchange.identify(() -> routing.user() instanceof QuarkusHttpUser user
                        && !user.getSecurityIdentity().isAnonymous()
                ? user.getSecurityIdentity().getPrincipal()
                : null);
    }

    /** The last moment to add a header, and the last before compression changes them. */
    private void headersEnding() {
        MultiMap headers = routing.response().headers();
        if (!headers.contains(exchange.requestIdHeader())) {
            headers.set(exchange.requestIdHeader(), exchange.requestId());
        }
        sentHeaders = MultiMap.caseInsensitiveMultiMap();
        headers(headers).forEach(sentHeaders::add);
    }

    /** Notes that the server is about to cut the connection, of which Vert.x tells no end handler. */
    void aborting() {
        HttpServerResponse response = routing.response();
        if (!cut && response.headWritten() && !response.ended()) {
            cut = true;
            describe(false);
            if (response.closed()) {
                exchange.onWriteFailure();
            }
        }
    }

    /** Ends the exchange if its connection was cut. */
    void endIfAborted() {
        if (cut) {
            exchange.abort();
        }
    }

    private void ended() {
        if (cut) {
            return;
        }
        Future<Void> pending = lastWrite;
        if (pending == null) {
            end(routing.response().ended());
        } else {
            pending.onComplete(result -> end(result.succeeded()));
        }
    }

    private void end(boolean delivered) {
        describe(delivered);
        if (!delivered) {
            exchange.onWriteFailure();
        }
        exchange.end();
    }

    private void describe(boolean delivered) {
        identify();
        exchange.guard("reading a response", () -> {
            if (routing.failure() != null) {
                exchange.onFailure(routing.failure());
            }
            if (routing.response().headWritten()) {
                describeReply(routing.response(), delivered);
            } else {
                exchange.discardResponse();
            }
            if (exchange.requestBody().count() == 0 && routing.request().bytesRead() > 0) {
                exchange.requestBody().announce(); // HTTP/2 need not declare a body in its headers.
            }
        });
    }

    private void describeReply(HttpServerResponse response, boolean delivered) {
        MultiMap headers = requireNonNullElseGet(sentHeaders, response::headers);
        BodyTap copy = body(response::getStatusCode, () -> headers.get("content-type"));
        exchange.onResponseCommitted(response.getStatusCode(), headers(headers));
        copy.skip(response.bytesWritten() - copy.count()); // A file, an error page or a Vert.x route's own writes.
        if (delivered) {
            copy.finish();
        }
    }

    /** Returns the headers without HTTP/2's pseudo-headers. */
    static HeaderSource headers(MultiMap map) {
        return line -> map.forEach((name, value) -> {
            if (!name.startsWith(":")) {
                line.accept(name, value);
            }
        });
    }
}

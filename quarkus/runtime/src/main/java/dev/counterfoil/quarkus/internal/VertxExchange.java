package dev.counterfoil.quarkus.internal;

import static java.util.Objects.requireNonNullElseGet;

import dev.counterfoil.internal.capture.BodyCopy;
import dev.counterfoil.internal.capture.Exchange;
import dev.counterfoil.internal.capture.ServerExchange;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.Interruption;
import dev.counterfoil.internal.record.RequestHead;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One exchange as Vert.x sees it: the only level at which the status is the one that the client gets. */
final class VertxExchange {
    private static final String KEY = VertxExchange.class.getName();
    private static final long UPGRADE_POLL_MILLIS = 50;
    private static final int SWITCHING_PROTOCOLS = 101;

    final Application application;
    final ServerExchange exchange;

    private final RoutingContext routing;
    private volatile @Nullable BodyCopy body;
    private volatile @Nullable Headers sentHeaders;
    private volatile @Nullable Future<Void> lastWrite;
    private volatile @Nullable Interruption cut;
    private volatile boolean broken;

    private VertxExchange(Application application, ServerExchange exchange, RoutingContext routing) {
        this.application = application;
        this.exchange = exchange;
        this.routing = routing;
    }

    static @Nullable VertxExchange of(RoutingContext routing) {
        return routing.get(KEY);
    }

    static void begin(Application application, RoutingContext routing) {
        HttpServerRequest request = routing.request();
        ServerExchange exchange = application.recorder.serve(new RequestHead(
                request.method().name(), request.path(), request.query(), copy(request.headers()), null));
        // The connection's, since Quarkus may have replaced the request's with a forwarded one.
        SocketAddress peer = request.connection().remoteAddress();
        exchange.cameFrom(peer == null ? null : peer.hostAddress());
        exchange.joinActiveSpan();
        VertxExchange followed = new VertxExchange(application, exchange, routing);
        routing.put(KEY, followed);
        routing.addHeadersEndHandler(ignored -> followed.headersEnding());
        routing.addEndHandler(ignored -> followed.ended());
        exchange.endsThrough(followed); // In case the application replaces the response's end handler.
        VertxAmbient.hold(exchange);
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
                exchange.replying(SWITCHING_PROTOCOLS, new Headers(), true);
                exchange.end();
            } else if (!response.ended() && !response.closed()) {
                watchForUpgrade();
            }
        });
    }

    /** Returns the copy of the reply's body, which the first write begins. */
    BodyCopy body(IntSupplier status, Supplier<@Nullable String> contentType, boolean streamed) {
        BodyCopy copy = body;
        if (copy == null) {
            Headers expected = new Headers();
            expected.add("content-type", contentType.get());
            copy = exchange.replying(status.getAsInt(), expected, streamed);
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

    void streamEnded(@Nullable IOException failure) {
        if (failure != null) {
            broken = true;
        }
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
        if (!headers.contains(Exchange.REQUEST_ID)) {
            headers.set(Exchange.REQUEST_ID, exchange.requestId());
        }
        sentHeaders = copy(headers);
    }

    /** Notes that the server is about to cut the connection, of which Vert.x tells no end handler. */
    void aborting() {
        if (cut == null
                && routing.response().headWritten()
                && !routing.response().ended()) {
            cut = broken || routing.response().closed() ? Interruption.CLIENT_LEFT : Interruption.ABORTED;
            describe(false);
        }
    }

    /** Ends the exchange if its connection was cut. */
    void endIfAborted() {
        Interruption reason = cut;
        if (reason != null) {
            exchange.giveUp(reason);
        }
    }

    private void ended() {
        if (cut != null) {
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
        if (delivered && !broken) {
            exchange.end();
        } else {
            exchange.brokeOff();
        }
    }

    private void describe(boolean delivered) {
        try {
            identify();
            if (routing.failure() != null) {
                exchange.failed(routing.failure());
            }
            if (routing.response().headWritten()) {
                describeReply(routing.response(), delivered);
            } else {
                exchange.withdrawReply();
            }
            if (exchange.requestBody().count() == 0 && routing.request().bytesRead() > 0) {
                exchange.requestBody().announce(); // HTTP/2 need not declare a body in its headers.
            }
        } catch (RuntimeException e) {
            exchange.recorder().contained("reading a response", e);
        }
    }

    private void describeReply(HttpServerResponse response, boolean delivered) {
        Headers headers = requireNonNullElseGet(sentHeaders, () -> copy(response.headers()));
        BodyCopy copy = body(response::getStatusCode, () -> headers.first("content-type"), false);
        exchange.repliedWith(response.getStatusCode(), headers);
        copy.skip(response.bytesWritten() - copy.count()); // A file, an error page or a Vert.x route's own writes.
        if (delivered) {
            copy.finish();
        }
    }

    private static Headers copy(MultiMap map) {
        Headers headers = new Headers();
        map.forEach((name, value) -> {
            if (!name.startsWith(":")) {
                headers.add(name, value);
            }
        });
        return headers;
    }
}

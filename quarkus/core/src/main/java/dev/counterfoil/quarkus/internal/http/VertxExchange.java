package dev.counterfoil.quarkus.internal.http;

import dev.counterfoil.internal.adapter.BodyTap;
import dev.counterfoil.internal.adapter.HeaderSource;
import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Trail;
import dev.counterfoil.quarkus.internal.vertx.VertxStorage;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The owner of one exchange on the Vert.x HTTP server. Only here are the status and the bytes those that the client
 * gets, whether JAX-RS, a servlet, GraphQL or a plain route makes them. No method throws.
 */
public final class VertxExchange {
    private static final String KEY = VertxExchange.class.getName();

    private final Trail trail;
    private final RouteTable routes;
    private final LoginForm form;
    private final IncomingExchange exchange;
    private final RoutingContext routing;
    private final AtomicBoolean ending = new AtomicBoolean();

    private volatile @Nullable String route;
    private volatile @Nullable SecurityIdentity presumed;
    private volatile @Nullable Throwable refusal;
    private volatile @Nullable Buffer firstChunk;
    private volatile @Nullable BodyTap body;
    private volatile @Nullable Future<Void> lastWrite;
    private volatile boolean loginFailed;
    private volatile boolean described;
    private volatile boolean headersEnded;
    private volatile boolean gated;
    private volatile boolean decoded;
    private volatile boolean cut;

    private VertxExchange(
            Trail trail, RouteTable routes, LoginForm form, IncomingExchange exchange, RoutingContext routing) {
        this.trail = trail;
        this.routes = routes;
        this.form = form;
        this.exchange = exchange;
        this.routing = routing;
    }

    /** Returns the exchange of a request, or null if that is not audited. */
    public static @Nullable VertxExchange of(RoutingContext routing) {
        return routing.get(KEY);
    }

    /** Returns the exchange of the request that this thread works for, or null. */
    public static @Nullable VertxExchange current() {
        return (VertxExchange) VertxStorage.get(KEY);
    }

    static void follow(
            Trail trail, RouteTable routes, LoginForm form, IncomingExchange exchange, RoutingContext routing)
            throws IllegalAccessException {
        VertxExchange followed = new VertxExchange(trail, routes, form, exchange, routing);
        exchange.endsThrough(followed);
        // The connection's, since Quarkus may have replaced the request's with a forwarded one.
        SocketAddress peer = routing.request().connection().remoteAddress();
        exchange.setPeerAddress(peer == null ? null : peer.hostAddress());
        exchange.joinActiveSpan();
        routing.put(KEY, followed);
        VertxStorage.put(KEY, followed);
        VertxStorage.hold(exchange);
        try {
            TappedServerRequest.install(routing.request(), followed);
        } finally {
            routing.addHeadersEndHandler(ignored -> followed.onHeadersEnd());
            routing.addEndHandler(ignored -> followed.onEnd());
        }
        routes.load();
    }

    public IncomingExchange exchange() {
        return exchange;
    }

    public Trail trail() {
        return trail;
    }

    /** Says that an inner layer reports both bodies as messages, since their bytes are binary. */
    public void leaveBodiesToDecoder() {
        decoded = true;
        exchange.requestBody().rewind();
    }

    /** Takes the user and roles that Quarkus has authenticated so far, until an inner layer may know better. */
    @SuppressWarnings("ReferenceEquality") // Only to spare the resolvers a second question.
    public void presumeUser() {
        if (routing.user() instanceof QuarkusHttpUser user && user.getSecurityIdentity() != presumed) {
            presumed = user.getSecurityIdentity();
            SecurityEvents.presume(exchange, user.getSecurityIdentity());
        }
    }

    /** Notes that the server is about to cut the connection, of which Vert.x tells no end handler. */
    public void onAborting() {
        if (routing.response().headWritten()) {
            markCut();
        }
    }

    /** Ends the exchange if its connection was cut. */
    public void endIfAborted() {
        if (cut) {
            exchange.abort();
        }
    }

    /** Reports the route ahead, and tells whether the request must be admitted now, as no inner layer will do so. */
    boolean matchRoute() {
        exchange.guard("reading a route", () -> {
            presumeUser();
            gated = routes.match(routing, exchange) || RoutingFailures.isGrpc(routing.request());
            if (gated) {
                identify();
            }
        });
        return gated;
    }

    /**
     * Notes a refusal, which fails the exchange unless the application answers 2xx anyway.
     *
     * @return whether it is the first, and comes in time for the record
     */
    boolean onRefusal(Throwable reason) {
        boolean first = refusal == null && !described;
        refusal = reason;
        return first;
    }

    /** Notes a failed login. Quarkus may try the same credential again, for another mechanism or a rerouted request. */
    void onLoginFailure(Throwable reason) {
        refusal = reason;
        if (!loginFailed) {
            loginFailed = true;
            exchange.guard("reading a failed login", () -> form.reportFailure(routing, exchange));
        }
    }

    void onRouted(@Nullable String name) {
        if (name != null && !routing.failed()) {
            exchange.guard("reading a route", () -> route = routes.templateOf(routing, name));
        }
    }

    void onRequestChunk(Buffer chunk) {
        copy(chunk, exchange.requestBody());
    }

    void onRequestEnd() {
        exchange.requestBody().finish();
    }

    /** The first chunk waits for the headers, since Quarkus REST sets them and the status only as it leaves. */
    void onResponseChunk(Buffer chunk) {
        BodyTap tap = body;
        if (tap == null) {
            firstChunk = chunk;
        } else if (!routing.response().ended()) {
            copy(chunk, tap);
        }
    }

    /** The last moment to add a header, and the last before compression changes them. */
    void onHeadersEnd() {
        if (!headersEnded) {
            headersEnded = true;
            exchange.guard("reading a response", this::beginResponse);
        }
    }

    /** Makes the end wait for a large last write: Vert.x reports the end as soon as that is queued. */
    Promise<Void> awaitLastWrite() {
        Promise<Void> written = Promise.promise();
        lastWrite = written.future().onFailure(failure -> {
            if (!headersEnded) {
                lastWrite = null; // A missing file, in whose place another response will be sent.
            }
        });
        return written;
    }

    /** Vert.x answers a WebSocket handshake past every handler. */
    void onUpgrade() {
        exchange.onStreaming();
        exchange.onResponseStart(routing.response().getStatusCode(), HeaderSource.NONE);
        headersEnded = true;
        end(true);
    }

    void onReset() {
        if (markCut()) {
            exchange.abort();
        }
    }

    void onEnd() {
        if (cut || ending.getAndSet(true)) {
            return;
        }
        Future<Void> pending = lastWrite;
        boolean delivered = routing.response().ended();
        if (pending != null) {
            pending.onComplete(result -> end(result.succeeded()));
        } else if (routing.response().getStatusCode() / 100 == 3) {
            // Quarkus tells of a refusal only after it has sent the redirect to the login page.
            VertxStorage.executor().execute(() -> end(delivered));
        } else {
            end(delivered);
        }
    }

    private void identify() {
        presumeUser();
        SecurityIdentity identity = presumed;
        exchange.identify(() -> identity == null || identity.isAnonymous() ? null : identity.getPrincipal());
    }

    private void copy(Buffer chunk, BodyTap tap) {
        if (!decoded) {
            exchange.guard("copying a body", () -> tap.add(chunk.length(), count -> chunk.getBytes(0, count)));
        }
    }

    private void beginResponse() {
        HttpServerResponse response = routing.response();
        MultiMap headers = response.headers();
        if (!headers.contains(exchange.requestIdHeader())) {
            headers.set(exchange.requestIdHeader(), exchange.requestId());
        }
        if (decoded) {
            exchange.onResponseCommitted(response.getStatusCode(), VertxHeaders.of(headers));
            return;
        }
        BodyTap tap = exchange.onResponseStart(response.getStatusCode(), VertxHeaders.of(headers));
        Buffer first = firstChunk;
        if (first != null) {
            copy(first, tap);
        }
        firstChunk = null;
        body = tap;
    }

    private boolean markCut() {
        HttpServerResponse response = routing.response();
        if (cut || response.ended()) {
            return false;
        }
        cut = true;
        describe(false);
        if (response.closed()) {
            exchange.onWriteFailure();
        }
        return true;
    }

    private void end(boolean delivered) {
        describe(delivered);
        if (!delivered) {
            exchange.onWriteFailure();
        }
        exchange.end();
    }

    private void describe(boolean delivered) {
        described = true;
        exchange.guard("reading a response", () -> {
            identify();
            HttpServerResponse response = routing.response();
            SecurityIdentity user = presumed;
            if (user != null && !user.isAnonymous() && form.logsOut(routing)) {
                exchange.logins().onLogout();
            }
            Throwable failure = RoutingFailures.of(routing, refusal);
            if (failure != null) {
                exchange.onFailure(failure);
            }
            String taken = route;
            // A prefix that ends in 404 was only a filter on the way.
            if (taken != null && !(taken.endsWith("*") && response.getStatusCode() == 404)) {
                exchange.onMapping(taken);
            }
            BodyTap tap = body;
            if (tap != null) {
                tap.skip(response.bytesWritten() - tap.count()); // A file, which the kernel sends.
                if (delivered) {
                    tap.finish();
                }
            }
            if (!decoded
                    && exchange.requestBody().count() == 0
                    && routing.request().bytesRead() > 0) {
                exchange.requestBody().announce(); // HTTP/2 need not declare a body in its headers.
            }
        });
    }
}

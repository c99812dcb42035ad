package dev.counterfoil.quarkus.internal.http;

import dev.counterfoil.internal.adapter.Trail;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerFileUpload;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.ServerWebSocket;
import io.vertx.core.http.impl.HttpServerRequestInternal;
import io.vertx.core.http.impl.HttpServerRequestWrapper;
import io.vertx.core.net.NetSocket;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * A request that reports the bytes which its handlers receive, and its routes and upgrade. It never reads by itself.
 * Each fluent method returns this request, so that the next call of a chain does not pass it by.
 */
final class TappedServerRequest extends HttpServerRequestWrapper {
    private static final @Nullable Field DELEGATE = findDelegate();

    private final VertxExchange followed;
    private final HttpServerResponse response;
    private volatile boolean tapped;

    private TappedServerRequest(HttpServerRequestInternal request, VertxExchange followed) {
        super(request);
        this.followed = followed;
        this.response = new TappedServerResponse(request.response(), followed);
    }

    /** Slips a tap under the router's own wrapper. Neither Vert.x nor Quarkus lets a filter replace the request. */
    static void install(HttpServerRequest routed, VertxExchange followed) throws IllegalAccessException {
        if (DELEGATE != null) {
            DELEGATE.set(routed, new TappedServerRequest((HttpServerRequestInternal) DELEGATE.get(routed), followed));
        }
    }

    @Override
    public HttpServerResponse response() {
        return response;
    }

    @Override
    public HttpServerRequest handler(@Nullable Handler<Buffer> handler) {
        tapped |= handler != null;
        delegate.handler(
                handler == null
                        ? null
                        : chunk -> {
                            followed.onRequestChunk(chunk);
                            handler.handle(chunk);
                        });
        return this;
    }

    @Override
    public HttpServerRequest endHandler(@Nullable Handler<Void> handler) {
        // Vert.x parses a form without any handler, as for a form login. On the event loop no byte can slip past.
        if (handler != null && !tapped && isExpectMultipart() && Context.isOnEventLoopThread()) {
            handler(chunk -> {});
        }
        delegate.endHandler(
                handler == null
                        ? null
                        : end -> {
                            if (tapped) {
                                followed.onRequestEnd();
                            }
                            handler.handle(null);
                        });
        return this;
    }

    @Override
    public Future<Buffer> body() {
        return delegate.body().onSuccess(whole -> {
            if (!tapped) {
                tapped = true;
                followed.onRequestChunk(whole);
                followed.onRequestEnd();
            }
        });
    }

    @Override
    public HttpServerRequest bodyHandler(@Nullable Handler<Buffer> handler) {
        body();
        delegate.bodyHandler(handler);
        return this;
    }

    @Override
    public HttpServerRequest routed(String route) {
        followed.onRouted(route);
        delegate.routed(route);
        return this;
    }

    @Override
    public Future<ServerWebSocket> toWebSocket() {
        return delegate.toWebSocket().onSuccess(socket -> followed.onUpgrade());
    }

    @Override
    public Future<NetSocket> toNetSocket() {
        return delegate.toNetSocket().onSuccess(socket -> followed.onUpgrade());
    }

    @Override
    public HttpServerRequest pause() {
        delegate.pause();
        return this;
    }

    @Override
    public HttpServerRequest resume() {
        delegate.resume();
        return this;
    }

    @Override
    public HttpServerRequest fetch(long amount) {
        delegate.fetch(amount);
        return this;
    }

    @Override
    public HttpServerRequest exceptionHandler(@Nullable Handler<Throwable> handler) {
        delegate.exceptionHandler(handler);
        return this;
    }

    @Override
    public HttpServerRequest setExpectMultipart(boolean expect) {
        delegate.setExpectMultipart(expect);
        return this;
    }

    @Override
    public HttpServerRequest uploadHandler(@Nullable Handler<HttpServerFileUpload> handler) {
        delegate.uploadHandler(handler);
        return this;
    }

    private static @Nullable Field findDelegate() {
        try {
            Field field = HttpServerRequestWrapper.class.getDeclaredField("delegate");
            field.setAccessible(true);
            return field;
        } catch (NoSuchFieldException | RuntimeException e) {
            Trail.warn("Counterfoil cannot follow requests on this version of Vert.x, so records lack their bodies, and"
                    + " those of GraphQL, servlets and WebSocket handshakes come late, as unobserved."
                    + " Use a tested version of Quarkus. The cause: " + e);
            return null;
        }
    }
}

package dev.counterfoil.quarkus.internal.http;

import io.quarkus.vertx.http.runtime.filters.AbstractResponseWrapper;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import org.jspecify.annotations.Nullable;

/**
 * A response that reports its bytes and its end. Vert.x keeps one handler for each event, which GraphQL and Undertow
 * replace, so the report is added to whichever handler is set.
 */
final class TappedServerResponse extends AbstractResponseWrapper {
    /** Socket buffers swallow a smaller reply, so a client that left would not show in its write. */
    private static final int LARGE_REPLY = 64 * 1024;

    private final VertxExchange followed;

    TappedServerResponse(HttpServerResponse response, VertxExchange followed) {
        super(response);
        this.followed = followed;
    }

    @Override
    public HttpServerResponse headersEndHandler(@Nullable Handler<Void> handler) {
        return super.headersEndHandler(followedBy(handler, followed::onHeadersEnd));
    }

    @Override
    public HttpServerResponse endHandler(@Nullable Handler<Void> handler) {
        // Vert.x lets only null be set on a response that has ended.
        return super.endHandler(handler == null && ended() ? null : followedBy(handler, followed::onEnd));
    }

    @Override
    public HttpServerResponse closeHandler(@Nullable Handler<Void> handler) {
        return super.closeHandler(handler == null && ended() ? null : followedBy(handler, followed::onEnd));
    }

    @Override
    public Future<Void> write(Buffer chunk) {
        followed.onResponseChunk(chunk);
        return super.write(chunk);
    }

    @Override
    public void write(Buffer chunk, @Nullable Handler<AsyncResult<Void>> handler) {
        followed.onResponseChunk(chunk);
        super.write(chunk, handler);
    }

    @Override
    public Future<Void> end(Buffer chunk) {
        followed.onResponseChunk(chunk);
        if (chunk.length() < LARGE_REPLY) {
            return super.end(chunk);
        }
        Promise<Void> written = followed.awaitLastWrite();
        return super.end(chunk).onComplete(written);
    }

    @Override
    public void end(Buffer chunk, @Nullable Handler<AsyncResult<Void>> handler) {
        if (chunk.length() < LARGE_REPLY) {
            followed.onResponseChunk(chunk);
            super.end(chunk, handler);
        } else {
            notify(end(chunk), handler);
        }
    }

    @Override
    public Future<Void> sendFile(String file, long offset, long length) {
        Promise<Void> written = followed.awaitLastWrite();
        return super.sendFile(file, offset, length).onComplete(written);
    }

    @Override
    public HttpServerResponse sendFile(
            String file, long offset, long length, @Nullable Handler<AsyncResult<Void>> handler) {
        notify(sendFile(file, offset, length), handler);
        return this;
    }

    @Override
    public boolean reset() {
        return reset(0);
    }

    @Override
    public boolean reset(long code) {
        followed.onReset();
        return super.reset(code);
    }

    @Override
    @SuppressWarnings("deprecation") // Applications still call it.
    public void close() {
        followed.onReset();
        super.close();
    }

    // The other forms of the methods above, as Vert.x itself reduces them.

    @Override
    public Future<Void> write(String chunk) {
        return write(Buffer.buffer(chunk));
    }

    @Override
    public Future<Void> write(String chunk, String encoding) {
        return write(Buffer.buffer(chunk, encoding));
    }

    @Override
    public void write(String chunk, @Nullable Handler<AsyncResult<Void>> handler) {
        write(Buffer.buffer(chunk), handler);
    }

    @Override
    public void write(String chunk, String encoding, @Nullable Handler<AsyncResult<Void>> handler) {
        write(Buffer.buffer(chunk, encoding), handler);
    }

    @Override
    public Future<Void> end(String chunk) {
        return end(Buffer.buffer(chunk));
    }

    @Override
    public Future<Void> end(String chunk, String encoding) {
        return end(Buffer.buffer(chunk, encoding));
    }

    @Override
    public void end(String chunk, @Nullable Handler<AsyncResult<Void>> handler) {
        end(Buffer.buffer(chunk), handler);
    }

    @Override
    public void end(String chunk, String encoding, @Nullable Handler<AsyncResult<Void>> handler) {
        end(Buffer.buffer(chunk, encoding), handler);
    }

    @Override
    public Future<Void> send(String body) {
        return end(body);
    }

    @Override
    public Future<Void> send(Buffer body) {
        return end(body);
    }

    @Override
    public void send(String body, @Nullable Handler<AsyncResult<Void>> handler) {
        end(body, handler);
    }

    @Override
    public void send(Buffer body, @Nullable Handler<AsyncResult<Void>> handler) {
        end(body, handler);
    }

    @Override
    public Future<Void> sendFile(String file) {
        return sendFile(file, 0, Long.MAX_VALUE);
    }

    @Override
    public Future<Void> sendFile(String file, long offset) {
        return sendFile(file, offset, Long.MAX_VALUE);
    }

    @Override
    public HttpServerResponse sendFile(String file, @Nullable Handler<AsyncResult<Void>> handler) {
        return sendFile(file, 0, Long.MAX_VALUE, handler);
    }

    @Override
    public HttpServerResponse sendFile(String file, long offset, @Nullable Handler<AsyncResult<Void>> handler) {
        return sendFile(file, offset, Long.MAX_VALUE, handler);
    }

    private static void notify(Future<Void> written, @Nullable Handler<AsyncResult<Void>> handler) {
        if (handler != null) {
            written.onComplete(handler);
        }
    }

    private static Handler<Void> followedBy(@Nullable Handler<Void> handler, Runnable report) {
        return event -> {
            try {
                if (handler != null) {
                    handler.handle(null);
                }
            } finally {
                report.run();
            }
        };
    }
}

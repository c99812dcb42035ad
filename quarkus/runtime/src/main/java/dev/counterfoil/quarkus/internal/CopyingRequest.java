package dev.counterfoil.quarkus.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.adapter.BodyTap;
import io.netty.buffer.Unpooled;
import io.quarkus.resteasy.reactive.server.runtime.QuarkusResteasyReactiveRequestContext;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jboss.resteasy.reactive.server.core.Deployment;
import org.jboss.resteasy.reactive.server.core.EncodedMediaType;
import org.jboss.resteasy.reactive.server.core.LazyResponse;
import org.jboss.resteasy.reactive.server.spi.ServerHttpResponse;
import org.jboss.resteasy.reactive.server.spi.ServerRestHandler;
import org.jboss.resteasy.reactive.spi.ThreadSetupAction;
import org.jspecify.annotations.Nullable;

/** Copies both bodies where Quarkus REST hands them to and from Vert.x, so that how they travel does not change. */
abstract class CopyingRequest extends QuarkusResteasyReactiveRequestContext {
    /** Socket buffers swallow a smaller reply, so a client that left would not show in its write. */
    private static final int LARGE_REPLY = 64 * 1024;

    final VertxExchange followed;

    CopyingRequest(
            Deployment deployment,
            RoutingContext routing,
            ThreadSetupAction setup,
            ServerRestHandler[] handlers,
            ServerRestHandler[] abortHandlers,
            VertxExchange followed) {
        super(
                deployment,
                routing,
                setup,
                handlers,
                abortHandlers,
                followed.handler.devModeLoader,
                followed.handler.identities);
        this.followed = followed;
    }

    @Override
    public ServerHttpResponse setReadListener(ReadCallback reader) {
        BodyTap copy = followed.exchange.requestBody();
        return super.setReadListener(new ReadCallback() {
            @Override
            public void data(ByteBuffer data) {
                copy.add(data);
                reader.data(data);
            }

            @Override
            public void done() {
                copy.finish();
                reader.done();
            }
        });
    }

    @Override
    public InputStream createInputStream() {
        return tee(super.createInputStream());
    }

    @Override
    public InputStream createInputStream(@Nullable ByteBuffer readSoFar) {
        if (readSoFar == null) {
            return createInputStream();
        }
        followed.exchange.requestBody().rewind();
        return tee(super.createInputStream(readSoFar));
    }

    @Override
    public OutputStream createResponseOutputStream() {
        return followed.exchange.wrapResponse(super.createResponseOutputStream(), reply(false));
    }

    @Override
    public ServerHttpResponse write(byte[] data, Consumer<Throwable> onWritten) {
        reply(true).add(data, 0, data.length);
        return super.write(data, onWritten);
    }

    @Override
    public CompletionStage<Void> write(byte[] data) {
        reply(true).add(data, 0, data.length);
        return super.write(data);
    }

    @Override
    public ServerHttpResponse end(byte[] data) {
        reply(false).add(data, 0, data.length);
        return data.length < LARGE_REPLY ? super.end(data) : endLarge(wrap(data));
    }

    @Override
    public ServerHttpResponse end(String data) {
        return end(data.getBytes(UTF_8));
    }

    @Override
    public ServerHttpResponse end(Buffer data) {
        reply(false).add(data.length(), count -> data.getBytes(0, count));
        return data.length() < LARGE_REPLY ? super.end(data) : endLarge(data);
    }

    @Override
    public ServerHttpResponse sendFile(String path, long offset, long length) {
        response.sendFile(path, offset, length, followed.awaitLastWrite());
        return this;
    }

    private ServerHttpResponse endLarge(Buffer data) {
        response.end(data, followed.awaitLastWrite());
        return this;
    }

    @SuppressWarnings("deprecation") // Vert.x 4 has no other way to make a buffer without copying.
    private static Buffer wrap(byte[] data) {
        return Buffer.buffer(Unpooled.wrappedBuffer(data));
    }

    private InputStream tee(InputStream source) {
        return followed.exchange.requestBody().wrap(source);
    }

    /** Quarkus sets the status and headers only when the first bytes leave, so policy is told what they will be. */
    private BodyTap reply(boolean streamed) {
        if (streamed) {
            followed.exchange.onStreaming();
        }
        return followed.body(
                () -> {
                    LazyResponse planned = getResponse();
                    return planned != null && planned.isCreated()
                            ? planned.get().getStatus()
                            : response.getStatusCode();
                },
                () -> {
                    EncodedMediaType type = getResponseContentType();
                    return type == null ? response.headers().get("content-type") : type.toString();
                });
    }
}

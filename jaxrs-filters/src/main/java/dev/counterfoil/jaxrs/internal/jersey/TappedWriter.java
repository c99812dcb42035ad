package dev.counterfoil.jaxrs.internal.jersey;

import dev.counterfoil.internal.capture.BodyCopy;
import dev.counterfoil.internal.capture.CopyingOutputStream;
import dev.counterfoil.internal.capture.Exchange;
import dev.counterfoil.internal.capture.ServerExchange;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.jaxrs.internal.Handover;
import dev.counterfoil.jaxrs.internal.HttpMessages;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import org.glassfish.jersey.server.ContainerResponse;
import org.glassfish.jersey.server.spi.ContainerResponseWriter;
import org.jspecify.annotations.Nullable;

/** Stands between Jersey and the web server, where status, headers and bytes are final and each passes once. */
final class TappedWriter implements ContainerResponseWriter {
    private final ContainerResponseWriter server;
    private final ServerExchange exchange;
    private final @Nullable Handover handover;
    private final Runnable onCommit;
    private final Runnable onSuspend;

    private volatile NativeRequests.@Nullable NativeRequest nativeRequest;
    private volatile @Nullable BodyCopy body;
    private volatile boolean streaming;
    private volatile boolean suspended;
    private volatile boolean failed;
    private volatile boolean broken;

    TappedWriter(
            ContainerResponseWriter server,
            ServerExchange exchange,
            @Nullable Handover handover,
            Runnable onCommit,
            Runnable onSuspend) {
        this.onSuspend = onSuspend;
        this.onCommit = onCommit;
        this.server = server;
        this.exchange = exchange;
        this.handover = handover;
    }

    void servedBy(NativeRequests.NativeRequest request) {
        nativeRequest = request;
    }

    boolean isSuspended() {
        return suspended;
    }

    boolean hasFailed() {
        return failed;
    }

    /** Hears that Jersey is done. A stream of chunks or events has only begun by then. */
    void finished(boolean chunked, boolean written) {
        if (broken) {
            exchange.brokeOff();
        } else if (chunked && written) {
            exchange.endsThrough(this);
        } else if (handover != null && !suspended && !streaming) {
            handover.giveBack();
        } else {
            exchange.end();
        }
    }

    @Override
    public @Nullable OutputStream writeResponseStatusAndHeaders(long contentLength, ContainerResponse response) {
        if (failed) {
            // Jersey maps the exception once more, but the client already has the web server's own page.
            return server.writeResponseStatusAndHeaders(contentLength, response);
        }
        BodyCopy copy = describe(contentLength, response);
        OutputStream stream = server.writeResponseStatusAndHeaders(contentLength, response);
        return stream == null || copy == null ? stream : new CopyingOutputStream(stream, copy, this::streamEnded);
    }

    @Override
    public void commit() {
        try {
            server.commit();
        } finally {
            // Jersey skips its last event if the CDI request scope fails to close, so the end is not left to that.
            finishBody();
            finished(false, true);
            onCommit.run();
        }
    }

    @Override
    public void failure(Throwable error) {
        if (body == null && !failed) {
            Headers headers = new Headers();
            headers.add(Exchange.REQUEST_ID, exchange.requestId());
            exchange.replying(500, headers, false).bypass();
            identifyErrorPage();
        }
        failed = true;
        server.failure(error);
    }

    @Override
    public boolean suspend(long timeOut, TimeUnit unit, TimeoutHandler handler) {
        suspended = true;
        onSuspend.run();
        exchange.endsThrough(this);
        return server.suspend(timeOut, unit, handler);
    }

    @Override
    public void setSuspendTimeout(long timeOut, TimeUnit unit) {
        server.setSuspendTimeout(timeOut, unit);
    }

    @Override
    public boolean enableResponseBuffering() {
        return server.enableResponseBuffering();
    }

    private @Nullable BodyCopy describe(long contentLength, ContainerResponse response) {
        try {
            if (!response.getHeaders().containsKey(Exchange.REQUEST_ID)) {
                response.getHeaders().putSingle(Exchange.REQUEST_ID, exchange.requestId());
            }
            Headers headers = HttpMessages.outgoing(response.getHeaders());
            streaming = response.isChunked();
            if (response.hasEntity()) {
                exchange.replyingWith(response.getEntity(), response.getEntityType());
            }
            BodyCopy copy = exchange.replying(response.getStatus(), headers, streaming);
            copy.expect(contentLength);
            if (handover != null && !response.hasEntity() && response.getStatus() >= 400) {
                copy.bypass(); // Jersey calls sendError, and the container adds its own page.
            }
            body = copy;
            return copy;
        } catch (RuntimeException e) {
            exchange.recorder().contained("reading a response", e);
            return null;
        }
    }

    private void streamEnded(@Nullable IOException failure) {
        if (failure != null) {
            broken = true;
            if (streaming) {
                exchange.brokeOff();
            }
        }
    }

    private void finishBody() {
        BodyCopy copy = body;
        if (copy != null && streaming && !broken) {
            copy.finish();
        }
    }

    private void identifyErrorPage() {
        NativeRequests.NativeRequest request = nativeRequest;
        try {
            if (request != null) {
                request.setResponseHeader(Exchange.REQUEST_ID, exchange.requestId());
            }
        } catch (ReflectiveOperationException e) {
            exchange.recorder().contained("adding the request id to an error page", e);
        }
    }
}

package dev.counterfoil.adapters.internal.jersey;

import dev.counterfoil.adapters.internal.Reflect;
import dev.counterfoil.adapters.internal.jaxrs.JaxrsMessages;
import dev.counterfoil.internal.adapter.BodyTap;
import dev.counterfoil.internal.adapter.IncomingExchange;
import jakarta.ws.rs.core.MultivaluedMap;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import org.glassfish.jersey.internal.util.collection.StringKeyIgnoreCaseMultivaluedMap;
import org.glassfish.jersey.message.internal.OutboundJaxrsResponse;
import org.glassfish.jersey.server.ContainerRequest;
import org.glassfish.jersey.server.ContainerResponse;
import org.glassfish.jersey.server.monitoring.RequestEvent;
import org.glassfish.jersey.server.spi.ContainerResponseWriter;
import org.jspecify.annotations.Nullable;

/** The owner of an exchange where Jersey is the outermost layer. It stands between Jersey and the web server's writer. */
final class JerseyOwner implements ContainerResponseWriter {
    private final IncomingExchange exchange;
    private final ContainerResponseWriter writer;
    private final Runnable leaveThread;
    private volatile @Nullable WebServer unasked;
    private volatile @Nullable Object nativeRequest;
    private volatile @Nullable BodyTap body;
    private volatile boolean failed;

    JerseyOwner(IncomingExchange exchange, ContainerRequest request, WebServer server, Runnable leaveThread) {
        this.exchange = exchange;
        this.writer = request.getResponseWriter();
        this.leaveThread = leaveThread;
        this.unasked = server;
        request.setWriter(this);
        request.setEntityStream(exchange.requestBody().wrap(request.getEntityStream()));
    }

    /** Reads the client's address at the first call, which is the first within Jersey's request scope. */
    void locatePeer() throws ReflectiveOperationException {
        WebServer server = unasked;
        if (server != null) {
            unasked = null;
            Object request = server.currentRequest();
            nativeRequest = request;
            exchange.setPeerAddress(request == null ? null : (String) Reflect.call(request, "getRemoteAddr"));
            exchange.showInMdc(); // The thread entered the exchange before the address was known.
        }
    }

    boolean hasFailed() {
        return failed;
    }

    /** Hears that Jersey is done. A stream of chunks or events has only begun by then. */
    void onFinished(RequestEvent event) {
        ContainerResponse response = event.getContainerResponse();
        if (response != null && response.isChunked() && event.isResponseWritten() && !exchange.hasWriteFailed()) {
            exchange.endsThrough(this);
        } else {
            exchange.end();
        }
    }

    @Override
    public @Nullable OutputStream writeResponseStatusAndHeaders(long contentLength, ContainerResponse response) {
        if (failed) { // Jersey maps the exception once more, but the client already has the web server's own page.
            return writer.writeResponseStatusAndHeaders(contentLength, response);
        }
        boolean hasId = response.getHeaders().containsKey(exchange.requestIdHeader());
        ContainerResponse sent = hasId ? response : new WithRequestId(response, exchange);
        // Jersey's own view of the headers as text looks a property up for each value that is no string.
        BodyTap tap = exchange.onResponseStart(response.getStatus(), line -> {
            JaxrsMessages.headers(response.getHeaders()).forEach(line);
            if (!hasId) {
                line.accept(exchange.requestIdHeader(), exchange.requestId());
            }
        });
        tap.expect(contentLength);
        body = tap;
        OutputStream stream = writer.writeResponseStatusAndHeaders(contentLength, sent);
        return stream == null ? null : exchange.wrapResponse(stream, tap);
    }

    @Override
    public void commit() {
        try {
            writer.commit();
        } finally {
            // Jersey skips its last event if the CDI request scope fails to close, so the end is not left to that.
            BodyTap tap = body;
            if (tap != null && !exchange.hasWriteFailed()) {
                tap.finish();
            }
            exchange.end();
            leaveThread.run();
        }
    }

    @Override
    public void failure(Throwable error) {
        if (body == null && !failed) {
            String header = exchange.requestIdHeader();
            exchange.onResponseStart(500, line -> line.accept(header, exchange.requestId()))
                    .bypass();
            exchange.guard(
                    "adding the request id to an error page",
                    () -> WebServer.setOnErrorPage(nativeRequest, header, exchange.requestId()));
        }
        failed = true;
        writer.failure(error);
    }

    @Override
    public boolean suspend(long timeOut, TimeUnit unit, TimeoutHandler handler) {
        leaveThread.run();
        exchange.endsThrough(this);
        return writer.suspend(timeOut, unit, handler);
    }

    @Override
    public void setSuspendTimeout(long timeOut, TimeUnit unit) {
        writer.setSuspendTimeout(timeOut, unit);
    }

    @Override
    public boolean enableResponseBuffering() {
        return writer.enableResponseBuffering();
    }

    /** A view of a response with one more header. Its own headers are the application's, which may send them again. */
    private static final class WithRequestId extends ContainerResponse {
        private final MultivaluedMap<String, String> headers = new StringKeyIgnoreCaseMultivaluedMap<>();

        WithRequestId(ContainerResponse response, IncomingExchange exchange) {
            super(
                    response.getRequestContext(),
                    new OutboundJaxrsResponse(response.getStatusInfo(), response.getWrappedMessageContext()));
            headers.putAll(response.getStringHeaders());
            headers.putSingle(exchange.requestIdHeader(), exchange.requestId());
        }

        @Override
        public MultivaluedMap<String, String> getStringHeaders() {
            return headers;
        }
    }
}

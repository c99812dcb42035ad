package dev.counterfoil.jaxrs.internal.jersey;

import dev.counterfoil.AuditUnavailableException;
import dev.counterfoil.internal.capture.CopyingInputStream;
import dev.counterfoil.internal.capture.Scope;
import dev.counterfoil.internal.capture.ServerExchange;
import dev.counterfoil.internal.capture.StartGate;
import dev.counterfoil.jaxrs.internal.Handover;
import dev.counterfoil.jaxrs.internal.Problems;
import jakarta.ws.rs.WebApplicationException;
import java.util.concurrent.CompletionException;
import org.glassfish.jersey.server.ContainerRequest;
import org.glassfish.jersey.server.ContainerResponse;
import org.glassfish.jersey.server.internal.process.MappableException;
import org.glassfish.jersey.server.monitoring.RequestEvent;
import org.glassfish.jersey.server.monitoring.RequestEventListener;
import org.jspecify.annotations.Nullable;

/**
 * Follows one request through Jersey's events. The exchange is the thread's current operation from its start until it is
 * done or suspended, and then again on whichever thread runs its method or its reply.
 */
final class JerseyExchange implements RequestEventListener {
    private final ServerExchange exchange;
    private final ContainerRequest request;
    private final Routes routes;
    private final TappedWriter writer;

    private volatile @Nullable NativeRequests natives;
    private volatile @Nullable Scope inbound;
    private volatile @Nullable Scope outbound;
    private volatile boolean inMethod;

    /** Begins to follow a request. It has a handover if the servlet adapter began it, and else the native requests. */
    JerseyExchange(
            ServerExchange exchange,
            ContainerRequest request,
            Routes routes,
            @Nullable NativeRequests natives,
            @Nullable Handover handover) {
        this.exchange = exchange;
        this.request = request;
        this.routes = routes;
        this.natives = natives;
        this.writer = new TappedWriter(
                request.getResponseWriter(), exchange, handover, this::leaveThread, this::leaveUnlessInMethod);
        request.setWriter(writer);
        request.setEntityStream(new CopyingInputStream(request.getEntityStream(), exchange.requestBody()));
        inbound = Scope.enter(exchange);
    }

    @Override
    public void onEvent(RequestEvent event) {
        StartGate gate = StartGate.IMMEDIATE;
        try {
            locatePeer();
            if (event.getType() == RequestEvent.Type.RESOURCE_METHOD_START) {
                gate = beforeMethod();
            } else {
                observe(event);
            }
        } catch (ReflectiveOperationException | RuntimeException e) {
            exchange.recorder().contained("following an exchange", e);
        }
        try {
            gate.await();
        } catch (AuditUnavailableException refusal) {
            afterMethod();
            exchange.failed(refusal);
            throw new WebApplicationException(refusal, Problems.unavailable(exchange));
        }
    }

    static Throwable unwrap(Throwable thrown) {
        Throwable cause = thrown.getCause();
        boolean wrapper = thrown instanceof MappableException || thrown instanceof CompletionException;
        return wrapper && cause != null ? unwrap(cause) : thrown;
    }

    private void observe(RequestEvent event) {
        switch (event.getType()) {
            case REQUEST_MATCHED -> routes.match(exchange, event.getUriInfo());

            case RESOURCE_METHOD_FINISHED -> afterMethod();
            case ON_EXCEPTION -> {
                enterOutbound();
                exchange.failed(unwrap(event.getException()));
            }
            case RESP_FILTERS_START -> {
                enterOutbound();
                // After a failure, a servlet container may have given the request object to someone else.
                if (!writer.hasFailed()) {
                    identify();
                }
            }
            case FINISHED -> {
                leaveThread();
                ContainerResponse response = event.getContainerResponse();
                writer.finished(response != null && response.isChunked(), event.isResponseWritten());
            }
            default -> {}
        }
    }

    private StartGate beforeMethod() {
        if (Scope.current() != exchange) {
            inbound = Scope.enter(exchange);
        }
        inMethod = true;

        identify();
        return exchange.admit();
    }

    private void afterMethod() {
        inMethod = false;
        if (writer.isSuspended()) {
            leave(inbound);
        }
    }

    /** Jersey suspends before a method or after it, and this thread may get no further event. */
    private void leaveUnlessInMethod() {
        if (!inMethod) {
            leave(inbound);
        }
    }

    private void enterOutbound() {
        if (Scope.current() != exchange) {
            outbound = Scope.enter(exchange);
        }
    }

    private void identify() {
        exchange.identify(() -> request.getSecurityContext().getUserPrincipal());
    }

    /** The first event after the start is the first within Jersey's request scope. */
    private void locatePeer() throws ReflectiveOperationException {
        NativeRequests source = natives;
        if (source != null) {
            natives = null;
            NativeRequests.NativeRequest current = source.current();
            if (current != null) {
                writer.servedBy(current);
                exchange.cameFrom(current.peer());
            }
        }
    }

    /** A method that resumes its own request goes on running after the reply. */
    private void leaveThread() {
        leave(outbound);
        leaveUnlessInMethod();
    }

    private static void leave(@Nullable Scope scope) {
        if (scope != null) {
            scope.close();
        }
    }
}

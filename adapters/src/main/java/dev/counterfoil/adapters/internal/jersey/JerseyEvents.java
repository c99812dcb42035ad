package dev.counterfoil.adapters.internal.jersey;

import dev.counterfoil.adapters.internal.jaxrs.JaxrsMessages;
import dev.counterfoil.internal.adapter.ExchangeScope;
import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Problem;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.glassfish.jersey.server.ContainerRequest;
import org.glassfish.jersey.server.ContainerResponse;
import org.glassfish.jersey.server.ExtendedUriInfo;
import org.glassfish.jersey.server.internal.process.MappableException;
import org.glassfish.jersey.server.model.Invocable;
import org.glassfish.jersey.server.model.ResourceMethod;
import org.glassfish.jersey.server.monitoring.RequestEvent;
import org.glassfish.jersey.server.monitoring.RequestEventListener;
import org.glassfish.jersey.uri.UriTemplate;
import org.jspecify.annotations.Nullable;

/** Follows one request through Jersey's events, and makes it current on whichever thread runs its method or its reply. */
final class JerseyEvents implements RequestEventListener {
    private final IncomingExchange exchange;
    private final ContainerRequest request;
    private final @Nullable JerseyOwner owner;
    private volatile @Nullable ExchangeScope inbound;
    private volatile @Nullable ExchangeScope outbound;
    private volatile boolean matched;
    private volatile boolean inMethod;
    private volatile boolean leaveAfterMethod;
    private volatile boolean answered;

    /** Begins to follow a request. With a web server, no outer layer owns the exchange, and so Jersey does. */
    JerseyEvents(IncomingExchange exchange, ContainerRequest request, @Nullable WebServer server) {
        this.exchange = exchange;
        this.request = request;
        this.owner = server == null ? null : new JerseyOwner(exchange, request, server, this::leaveThread);
        this.inbound = server == null ? null : exchange.enter();
    }

    @Override
    public void onEvent(RequestEvent event) {
        exchange.guard("following an exchange", () -> observe(event));
        Problem refusal = event.getType() == RequestEvent.Type.RESOURCE_METHOD_START ? exchange.admit() : null;
        if (refusal != null) {
            afterMethod();
            throw new WebApplicationException(JaxrsMessages.toResponse(refusal));
        }
    }

    static Throwable unwrap(Throwable thrown) {
        boolean wrapper = thrown instanceof MappableException || thrown instanceof CompletionException;
        Throwable cause = wrapper ? thrown.getCause() : null;
        return cause == null ? thrown : unwrap(cause);
    }

    private void observe(RequestEvent event) throws ReflectiveOperationException {
        if (owner != null) {
            owner.locatePeer();
        }
        switch (event.getType()) {
            // Not later, when a HEAD has become the GET whose method answers it.
            case MATCHING_START -> exchange.onHttpMethod(request.getMethod());
            case REQUEST_MATCHED -> match(event.getUriInfo());
            case RESOURCE_METHOD_START -> beforeMethod();
            case RESOURCE_METHOD_FINISHED -> afterMethod();
            case ON_EXCEPTION -> {
                enterOutbound();
                // What matches nothing here may yet be served by the outer layer's next route.
                if (owner != null || matched || !(event.getException() instanceof NotFoundException)) {
                    exchange.onFailure(unwrap(event.getException()));
                }
            }
            case RESP_FILTERS_START -> beforeResponse(event);
            case RESP_FILTERS_FINISHED -> describe(event.getContainerResponse());
            case FINISHED -> {
                leaveThread();
                if (owner != null) {
                    owner.onFinished(event);
                }
            }
            default -> {}
        }
    }

    private void match(ExtendedUriInfo uri) {
        ResourceMethod method = uri.getMatchedResourceMethod();
        if (method == null) {
            return;
        }
        matched = true;
        for (ResourceMethod locator : uri.getMatchedResourceLocators()) {
            Invocable code = locator.getInvocable();
            exchange.onLocator(code.getHandler().getHandlerClass(), code.getHandlingMethod());
        }
        List<UriTemplate> innermostFirst = uri.getMatchedTemplates();
        String[] templates = new String[innermostFirst.size() + 1];
        templates[0] = uri.getBaseUri().getRawPath();
        int index = templates.length;
        for (UriTemplate template : innermostFirst) {
            templates[--index] = template.getTemplate();
        }
        Invocable code = method.getInvocable();
        exchange.onMatch(code.getHandler().getHandlerClass(), code.getHandlingMethod(), Arrays.asList(templates));
    }

    private void beforeMethod() {
        if (!exchange.isCurrent()) { // Jersey's executor, or a request that was suspended before its method.
            inbound = exchange.enter();
            leaveAfterMethod = true;
        }
        inMethod = true;
        identify();
    }

    private void afterMethod() {
        inMethod = false;
        if (leaveAfterMethod) {
            leave(inbound);
        }
    }

    private void beforeResponse(RequestEvent event) {
        enterOutbound();
        // After an unmapped exception or a first reply, a servlet container may have given the request to someone else.
        boolean unmapped = event.getException() != null && !event.isResponseSuccessfullyMapped();
        if (!answered && !unmapped && (owner == null || !owner.hasFailed())) {
            identify();
        }
        answered = true;
    }

    private void describe(@Nullable ContainerResponse response) {
        if (response != null && response.hasEntity()) {
            exchange.onResponseEntity(response.getEntity(), response.getEntityType());
            if (response.isChunked()) {
                exchange.onStreaming();
            }
        }
    }

    private void identify() {
        exchange.identify(() -> request.getSecurityContext().getUserPrincipal());
    }

    private void enterOutbound() {
        if (!exchange.isCurrent()) {
            outbound = exchange.enter();
        }
    }

    /** Jersey is done with this thread, for good or for now. A method that suspends or resumes its request runs on. */
    private void leaveThread() {
        leave(outbound);
        if (inMethod) {
            leaveAfterMethod = true;
        } else {
            leave(inbound);
        }
    }

    private static void leave(@Nullable ExchangeScope scope) {
        if (scope != null) {
            scope.close();
        }
    }
}

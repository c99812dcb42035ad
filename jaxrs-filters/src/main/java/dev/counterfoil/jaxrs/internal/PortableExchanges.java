package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.AuditUnavailableException;
import dev.counterfoil.cdi.internal.RequestAmbient;
import dev.counterfoil.cdi.internal.platform.Libraries;
import dev.counterfoil.internal.capture.BodyCopy;
import dev.counterfoil.internal.capture.CopyingInputStream;
import dev.counterfoil.internal.capture.Endpoint;
import dev.counterfoil.internal.capture.Exchange;
import dev.counterfoil.internal.capture.Recorder;
import dev.counterfoil.internal.capture.ServerExchange;
import dev.counterfoil.internal.capture.StartGate;
import dev.counterfoil.internal.policy.OperationKind;
import dev.counterfoil.internal.record.Headers;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Records the exchanges of one resource method with nothing but JAX-RS. It wraps no stream in a filter and registers no
 * writer interceptor, since on Quarkus either changes what the client gets.
 */
final class PortableExchanges {
    private static final String EXCHANGE = PortableExchanges.class.getName();

    private record Prepared(Endpoint endpoint, String template, Optional<RequestAmbient> ambient) {}

    private final Trail trail;
    private final Class<?> resourceClass;
    private final Method method;
    private volatile @Nullable Prepared prepared;

    PortableExchanges(Trail trail, Class<?> resourceClass, Method method) {
        this.trail = trail;
        this.resourceClass = resourceClass;
        this.method = method;
    }

    /** Comes first on the way in, and so last on the way out. */
    @Priority(1)
    record Opening(PortableExchanges exchanges)
            implements ContainerRequestFilter, ContainerResponseFilter, ReaderInterceptor {

        @Override
        public void filter(ContainerRequestContext request) {
            exchanges.trail.recorder().ifPresent(recorder -> {
                try {
                    exchanges.begin(recorder, request);
                } catch (RuntimeException e) {
                    recorder.lost("beginning an exchange", e);
                }
            });
        }

        @Override
        public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
            ServerExchange exchange = exchanges.exchangeIn(context::getProperty);
            if (exchange == null || exchange.requestBody().count() > 0) {
                return context.proceed();
            }
            context.setInputStream(new CopyingInputStream(context.getInputStream(), exchange.requestBody()));
            Object entity = context.proceed();
            if (!(entity instanceof AutoCloseable)) {
                exchange.requestBody().finish();
            }
            return entity;
        }

        @Override
        public void filter(ContainerRequestContext request, ContainerResponseContext response) {
            ServerExchange exchange = exchanges.exchangeIn(request::getProperty);
            if (exchange == null) {
                return;
            }
            try {
                exchange.identify(() -> request.getSecurityContext().getUserPrincipal());
                response.getHeaders().putIfAbsent(Exchange.REQUEST_ID, new ArrayList<>(List.of(exchange.requestId())));
                Headers headers = Headers.of(response.getStringHeaders());
                BodyCopy body = exchange.replying(response.getStatus(), headers, false);
                if (response.hasEntity()) {
                    body.bypass();
                }
            } catch (RuntimeException e) {
                exchange.recorder().contained("reading a response", e);
            }
            exchange.end();
        }
    }

    /** Comes after the application's filters, which may set the user or refuse the request. */
    @Priority(Integer.MAX_VALUE)
    record Admitting(PortableExchanges exchanges) implements ContainerRequestFilter {

        @Override
        public void filter(ContainerRequestContext request) {
            ServerExchange exchange = exchanges.exchangeIn(request::getProperty);
            if (exchange == null) {
                return;
            }
            exchange.identify(() -> request.getSecurityContext().getUserPrincipal());
            try {
                StartGate gate = exchange.admit();
                if (gate.wouldBlockEventLoop()) {
                    throw new AuditUnavailableException(
                            "an event loop cannot wait for the disk without counterfoil-quarkus");
                }
                gate.await();
            } catch (AuditUnavailableException refusal) {
                exchange.failed(refusal);
                request.abortWith(Problems.unavailable(exchange));
            }
        }
    }

    private void begin(Recorder recorder, ContainerRequestContext request) {
        UriInfo uri = request.getUriInfo();
        if (request.getProperty(EXCHANGE) != null
                || recorder.excludes(uri.getRequestUri().getRawPath())) {
            return;
        }
        Prepared ready = prepare(recorder);
        ServerExchange exchange = recorder.serve(
                HttpMessages.requestLine(request.getMethod(), uri.getRequestUri(), request.getHeaders()));
        exchange.matched(
                ready.endpoint(), Templates.route(List.of(uri.getBaseUri().getRawPath(), ready.template())));
        // If no response filter runs, the record is written when the request is collected.
        Object token = new Object();
        exchange.endsThrough(token);
        request.setProperty(EXCHANGE, new Held(this, exchange, token));
        ready.ambient().ifPresent(ambient -> ambient.hold(exchange));
    }

    private record Held(PortableExchanges owner, ServerExchange exchange, Object token) {}

    /** The owner is checked because a feature that is both scanned and registered installs its filters twice. */
    private @Nullable ServerExchange exchangeIn(Function<String, @Nullable Object> properties) {
        return properties.apply(EXCHANGE) instanceof Held held && held.owner() == this ? held.exchange() : null;
    }

    private Prepared prepare(Recorder recorder) {
        Prepared ready = prepared;
        if (ready == null) {
            String template = Templates.route(resourceClass, method);
            ready = new Prepared(
                    new Endpoints(recorder, OperationKind.HTTP).of(resourceClass, method),
                    template,
                    Libraries.has("jakarta.enterprise.inject.spi.CDI")
                            ? Container.bean(RequestAmbient.class)
                            : Optional.empty());
            prepared = ready;
        }
        return ready;
    }
}

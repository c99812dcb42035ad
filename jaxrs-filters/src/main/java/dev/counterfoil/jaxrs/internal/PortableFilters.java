package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.adapters.internal.jaxrs.JaxrsMessages;
import dev.counterfoil.internal.adapter.BodyTap;
import dev.counterfoil.internal.adapter.HeaderSource;
import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.adapter.Problem;
import dev.counterfoil.internal.adapter.Trail;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows the requests for one resource method with nothing but JAX-RS. It adds to the exchange of an outer layer, or
 * else owns one. It wraps no stream in a filter and has no writer interceptor, since on Quarkus either changes the reply.
 */
final class PortableFilters {
    private static final String FOLLOWED = PortableFilters.class.getName();

    /** A request's exchange. The follower is noted since a feature that is scanned and registered is there twice. */
    private record Followed(PortableFilters follower, IncomingExchange exchange, boolean owned) {}

    private final Trail trail;
    private final Class<?> type;
    private final Method method;
    private final List<String> templates;
    private final Locators locators = new Locators();

    PortableFilters(Trail trail, Class<?> type, Method method) {
        this.trail = trail;
        this.type = type;
        this.method = method;
        this.templates = PathTemplates.of(type, method);
    }

    /** Comes first on the way in, and so last on the way out. */
    @Priority(1)
    record Outermost(PortableFilters filters)
            implements ContainerRequestFilter, ContainerResponseFilter, ReaderInterceptor {
        @Override
        public void filter(ContainerRequestContext request) {
            filters.follow(request);
        }

        @Override
        public @Nullable Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
            Followed followed = filters.followed(context.getProperty(FOLLOWED));
            if (followed == null
                    || !followed.owned()
                    || followed.exchange().requestBody().count() > 0) {
                return context.proceed();
            }
            context.setInputStream(followed.exchange().requestBody().wrap(context.getInputStream()));
            Object entity = context.proceed();
            followed.exchange().onRequestEntity(entity);
            return entity;
        }

        @Override
        public void filter(ContainerRequestContext request, ContainerResponseContext response) {
            Followed followed = filters.followed(request.getProperty(FOLLOWED));
            if (followed == null) {
                return;
            }
            IncomingExchange exchange = followed.exchange();
            identify(exchange, request);
            exchange.guard("reading a response", () -> {
                if (followed.owned()) {
                    describe(exchange, response);
                } else if (response.hasEntity()) {
                    exchange.onResponseEntity(response.getEntity(), response.getEntityType());
                }
            });
            if (followed.owned()) {
                exchange.end();
            }
        }
    }

    /** Comes after the application's filters, which may set the user or refuse the request. */
    @Priority(Integer.MAX_VALUE)
    record Innermost(PortableFilters filters) implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            Followed followed = filters.followed(request.getProperty(FOLLOWED));
            if (followed != null) {
                identify(followed.exchange(), request);
                Problem refusal = followed.exchange().admit();
                if (refusal != null) {
                    request.abortWith(JaxrsMessages.toResponse(refusal));
                }
            }
        }
    }

    private void follow(ContainerRequestContext request) {
        if (request.getProperty(FOLLOWED) instanceof Followed earlier && earlier.owned()) {
            return;
        }
        IncomingExchange outer = trail.join(request.getProperty(IncomingExchange.ATTRIBUTE));
        IncomingExchange exchange = outer == null ? begin(request) : outer;
        if (exchange == null) {
            return;
        }
        Followed followed = new Followed(this, exchange, outer == null);
        request.setProperty(FOLLOWED, followed);
        exchange.guard("reading a route", () -> {
            exchange.onHttpMethod(request.getMethod());
            exchange.onMatch(type, method, route(request.getUriInfo(), exchange));
        });
        if (followed.owned()) {
            exchange.endsThrough(followed); // If no response filter runs, the record is written when this is collected.
            if (Libraries.has("jakarta.enterprise.inject.spi.CDI")) {
                exchange.guard("linking calls to their request", () -> RequestScopeStorage.hold(exchange));
            }
        }
    }

    private @Nullable IncomingExchange begin(ContainerRequestContext request) {
        URI uri = request.getUriInfo().getRequestUri();
        return trail.begin(
                request.getMethod(), uri.getRawPath(), uri.getRawQuery(), HeaderSource.of(request.getHeaders()));
    }

    private List<String> route(UriInfo uri, IncomingExchange exchange) {
        String base = uri.getBaseUri().getRawPath();
        if (uri.getMatchedResources().size() <= 1) {
            return List.of(base, templates.get(0), templates.get(1));
        }
        List<String> route = new ArrayList<>(List.of(base));
        route.addAll(locators.follow(uri, exchange));
        route.add(templates.get(1));
        return route;
    }

    private @Nullable Followed followed(@Nullable Object property) {
        return property instanceof Followed followed && followed.follower() == this ? followed : null;
    }

    private static void identify(IncomingExchange exchange, ContainerRequestContext request) {
        exchange.identify(() -> request.getSecurityContext().getUserPrincipal());
    }

    private static void describe(IncomingExchange exchange, ContainerResponseContext response) {
        if (!response.getHeaders().containsKey(exchange.requestIdHeader())) {
            // The application may send its response again. On Quarkus, setting the status makes a copy of it.
            MultivaluedMap<String, Object> own = response.getHeaders();
            response.setStatusInfo(response.getStatusInfo());
            if (response.getHeaders() != own) {
                response.getHeaders().putSingle(exchange.requestIdHeader(), exchange.requestId());
            }
        }
        BodyTap body = exchange.onResponseStart(response.getStatus(), JaxrsMessages.headers(response.getHeaders()));
        if (response.hasEntity()) {
            body.bypass();
        }
    }
}

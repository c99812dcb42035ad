package dev.counterfoil.jaxrs.internal.jersey;

import dev.counterfoil.internal.capture.Exchange;
import dev.counterfoil.jaxrs.internal.Endpoints;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.glassfish.jersey.server.ExtendedUriInfo;
import org.glassfish.jersey.server.model.Invocable;
import org.glassfish.jersey.server.model.ResourceMethod;
import org.glassfish.jersey.uri.UriTemplate;

/** Tells an exchange what Jersey matched it to. */
final class Routes {
    /** Sub-resource locators can nest without end, and a client chooses how far. */
    private static final int MAX_CACHED = 4096;

    private final Endpoints endpoints;
    private final ConcurrentMap<List<String>, String> routes = new ConcurrentHashMap<>();

    Routes(Endpoints endpoints) {
        this.endpoints = endpoints;
    }

    void match(Exchange exchange, ExtendedUriInfo uri) {
        ResourceMethod method = uri.getMatchedResourceMethod();
        if (method != null) {
            Invocable invocable = method.getInvocable();
            exchange.matched(
                    endpoints.of(invocable.getHandler().getHandlerClass(), invocable.getHandlingMethod()), route(uri));
        }
    }

    private String route(ExtendedUriInfo uri) {
        List<UriTemplate> innermostFirst = uri.getMatchedTemplates();
        String[] templates = new String[innermostFirst.size() + 1];
        templates[0] = uri.getBaseUri().getRawPath();
        int index = templates.length;
        for (UriTemplate template : innermostFirst) {
            templates[--index] = template.getTemplate();
        }
        List<String> key = Arrays.asList(templates);
        String route = routes.get(key);
        if (route == null) {
            route = Endpoints.route(key);
            if (routes.size() < MAX_CACHED) {
                routes.put(key, route);
            }
        }
        return route;
    }
}

package dev.counterfoil.jaxrs.internal.jersey;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.internal.capture.Endpoint;
import dev.counterfoil.internal.capture.ServerExchange;
import dev.counterfoil.jaxrs.internal.Endpoints;
import dev.counterfoil.jaxrs.internal.Templates;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.glassfish.jersey.server.ExtendedUriInfo;
import org.glassfish.jersey.server.model.Invocable;
import org.glassfish.jersey.server.model.Resource;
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

    void match(ServerExchange exchange, ExtendedUriInfo uri) {
        ResourceMethod method = uri.getMatchedResourceMethod();
        if (method != null) {
            uri.getMatchedResourceLocators().forEach(locator -> exchange.passed(endpointOf(locator)));
            exchange.matched(endpointOf(method), route(uri));
        }
    }

    /** Makes the application's routes known, for requests that are refused before they match. */
    void publish(List<Resource> resources, String prefix) {
        for (Resource resource : resources) {
            String route = Templates.route(List.of(prefix, requireNonNullElse(resource.getPath(), "")));
            endpoints.recorder().secretRoutes().add(route);
            publish(resource.getChildResources(), route);
        }
    }

    private Endpoint endpointOf(ResourceMethod method) {
        Invocable invocable = method.getInvocable();
        return endpoints.of(invocable.getHandler().getHandlerClass(), invocable.getHandlingMethod());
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
            route = Templates.route(key);
            if (routes.size() < MAX_CACHED) {
                routes.put(key, route);
            }
        }
        return route;
    }
}

package dev.counterfoil.adapters.internal.jersey;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.adapters.internal.helidon.ResourcePaths;
import dev.counterfoil.adapters.internal.jaxrs.EntityObserver;
import dev.counterfoil.adapters.internal.jaxrs.ProblemMapper;
import dev.counterfoil.internal.adapter.HeaderSource;
import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Trail;
import jakarta.ws.rs.core.FeatureContext;
import java.net.URI;
import java.util.List;
import org.glassfish.jersey.InjectionManagerProvider;
import org.glassfish.jersey.server.ContainerRequest;
import org.glassfish.jersey.server.model.Resource;
import org.glassfish.jersey.server.monitoring.ApplicationEvent;
import org.glassfish.jersey.server.monitoring.ApplicationEventListener;
import org.glassfish.jersey.server.monitoring.RequestEvent;
import org.glassfish.jersey.server.monitoring.RequestEventListener;
import org.glassfish.jersey.uri.UriTemplate;
import org.jspecify.annotations.Nullable;

/** Hears of each request before any filter does. It joins the exchange of an outer layer, or else begins one. */
final class JerseyListener implements ApplicationEventListener {
    private final Trail trail;
    private final WebServer server;

    private JerseyListener(Trail trail, WebServer server) {
        this.trail = trail;
        this.server = server;
    }

    static void register(Object featureContext, Trail trail) {
        if (!trail.isOn()) {
            trail.release();
            return;
        }
        FeatureContext context = (FeatureContext) featureContext;
        context.register(
                new JerseyListener(trail, new WebServer(InjectionManagerProvider.getInjectionManager(context))));
        context.register(new EntityObserver(any -> IncomingExchange.current(), JerseyEvents::unwrap), 1);
        if (trail.answersWithProblems()) {
            context.register(new ProblemMapper(IncomingExchange::current), Integer.MAX_VALUE);
        }
    }

    @Override
    public void onEvent(ApplicationEvent event) {
        if (event.getType() == ApplicationEvent.Type.INITIALIZATION_APP_FINISHED) {
            String root = requireNonNullElse(event.getResourceConfig().getApplicationPath(), "");
            addRoutes(event.getResourceModel().getRootResources(), root, "");
            server.ensureServletAdapter(trail);
        } else if (event.getType() == ApplicationEvent.Type.DESTROY_FINISHED) {
            trail.release();
        }
    }

    @Override
    public @Nullable RequestEventListener onRequest(RequestEvent event) {
        ContainerRequest request = event.getContainerRequest();
        IncomingExchange outer = server.outerExchange(request, trail);
        if (outer != null) {
            return new JerseyEvents(outer, request, null);
        }
        URI uri = request.getRequestUri();
        IncomingExchange own = trail.begin(
                request.getMethod(), uri.getRawPath(), uri.getRawQuery(), HeaderSource.of(request.getRequestHeaders()));
        return own == null ? null : new JerseyEvents(own, request, server);
    }

    private void addRoutes(List<Resource> resources, String root, String prefix) {
        for (Resource resource : resources) {
            String template = prefix + "/" + requireNonNullElse(resource.getPath(), "");
            trail.addRoute(List.of(template));
            if (!resource.getAllMethods().isEmpty()) {
                String regex = new UriTemplate(template.replaceAll("/+", "/").replaceAll("/$", "") + "/")
                        .getPattern()
                        .getRegex();
                // Without a literal, as "/" and "/{id}" are, it would fit the end of every path.
                boolean literal = template.replaceAll("\\{.*}|/", "").length() > 0;
                ResourcePaths.add(
                        literal ? null : root,
                        regex.substring(0, regex.length() - 1)
                                + (resource.getResourceLocator() == null ? "" : "(/.*)?"));
            }
            addRoutes(resource.getChildResources(), root, template);
        }
    }
}

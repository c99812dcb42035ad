package dev.counterfoil.quarkus.internal;

import dev.counterfoil.internal.capture.Endpoint;
import dev.counterfoil.internal.capture.Recorder;
import dev.counterfoil.internal.policy.OperationKind;
import dev.counterfoil.jaxrs.internal.Endpoints;
import dev.counterfoil.jaxrs.internal.Templates;
import io.quarkus.arc.Arc;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jboss.resteasy.reactive.server.mapping.RuntimeResource;
import org.jspecify.annotations.Nullable;

/** What all exchanges of one running application share. */
final class Application {
    /** A resource method, with its route when no locator leads to it. */
    record Resource(Endpoint endpoint, String route) {}

    final Recorder recorder;
    final @Nullable CurrentIdentityAssociation identities =
            Arc.container().select(CurrentIdentityAssociation.class).orNull();
    final @Nullable ClassLoader devModeLoader;

    private final Endpoints endpoints;
    private final ConcurrentMap<RuntimeResource, Resource> resources = new ConcurrentHashMap<>();

    Application(Recorder recorder, ClassLoader loader, List<String> routes) {
        routes.forEach(recorder.secretRoutes()::add);
        this.recorder = recorder;
        this.endpoints = new Endpoints(recorder, OperationKind.HTTP);
        this.devModeLoader = LaunchMode.current() == LaunchMode.DEVELOPMENT ? loader : null;
    }

    Resource resource(RuntimeResource target, String prefix) {
        Resource known = resources.get(target);
        if (known == null) {
            known = new Resource(
                    endpoints.of(
                            target.getResourceClass(), target.getLazyMethod().getMethod()),
                    route(prefix, target));
            resources.put(target, known);
        }
        return known;
    }

    static String route(String prefix, RuntimeResource target) {
        String classPath = target.getClassPath() == null ? "" : target.getClassPath().template;
        return Templates.route(List.of(prefix, classPath, target.getPath().template));
    }
}

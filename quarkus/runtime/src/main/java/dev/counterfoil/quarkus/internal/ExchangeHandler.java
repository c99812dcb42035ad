package dev.counterfoil.quarkus.internal;

import dev.counterfoil.cdi.internal.Auditing;
import io.vertx.core.Handler;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first Vert.x filter: it begins an exchange for every request, before authentication can refuse it. */
final class ExchangeHandler implements Handler<RoutingContext> {
    private final Auditing auditing;
    private final List<String> routes;
    private final ClassLoader loader = Thread.currentThread().getContextClassLoader();
    private volatile @Nullable Application application;
    private volatile boolean started;

    ExchangeHandler(Auditing auditing, List<String> routes) {
        this.routes = routes;
        this.auditing = auditing;
    }

    @Override
    public void handle(RoutingContext routing) {
        Application running = application();
        if (running != null) {
            try {
                String path = routing.request().path();
                // A rerouted request comes by a second time.
                if (path != null && !running.recorder.excludes(path) && VertxExchange.of(routing) == null) {
                    VertxExchange.begin(running, routing);
                }
            } catch (RuntimeException e) {
                running.recorder.lost("beginning an exchange", e);
            }
        }
        routing.next();
    }

    /** Not asked for earlier: sinks may need beans that are not ready while the router is built. */
    private @Nullable Application application() {
        if (!started) {
            application = auditing.engine()
                    .recorder()
                    .map(recorder -> new Application(recorder, loader, routes))
                    .orElse(null);
            started = true;
        }
        return application;
    }
}

package dev.counterfoil.quarkus.internal;

import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Trail;
import io.quarkus.arc.Arc;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first Vert.x filter: it begins an exchange for every request, before authentication can refuse it. */
final class ExchangeHandler implements Handler<RoutingContext> {
    /** Not looked for before the first request: sinks may need beans that are not ready while the router is built. */
    final Trail trail = Trail.ofApplication();

    final @Nullable CurrentIdentityAssociation identities =
            Arc.container().select(CurrentIdentityAssociation.class).orNull();
    final @Nullable ClassLoader devModeLoader = LaunchMode.current() == LaunchMode.DEVELOPMENT
            ? Thread.currentThread().getContextClassLoader()
            : null;

    ExchangeHandler(List<String> routes) {
        routes.forEach(route -> trail.addRoute(List.of(route)));
    }

    @Override
    public void handle(RoutingContext routing) {
        HttpServerRequest request = routing.request();
        // A rerouted request comes by a second time.
        IncomingExchange exchange = request.path() == null || VertxExchange.of(routing) != null
                ? null
                : trail.begin(
                        request.method().name(),
                        request.path(),
                        request.query(),
                        VertxExchange.headers(request.headers()));
        if (exchange != null) {
            exchange.guard("beginning an exchange", () -> VertxExchange.follow(this, exchange, routing));
        }
        routing.next();
    }
}

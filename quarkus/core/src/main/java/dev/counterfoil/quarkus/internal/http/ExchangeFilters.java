package dev.counterfoil.quarkus.internal.http;

import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Problem;
import dev.counterfoil.internal.adapter.Trail;
import dev.counterfoil.quarkus.internal.BuildFacts;
import dev.counterfoil.quarkus.internal.vertx.VertxStorage;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first Vert.x filter, which begins each exchange, and the last, which admits it to the application's routes. */
@Singleton
public class ExchangeFilters {
    private static final int FIRST = Integer.MAX_VALUE;
    private static final int LAST = 1;
    private static final String GRPC_UNAVAILABLE = "14";

    /** Not looked for before the first request: sinks may need beans that are not ready while the router is built. */
    private final Trail trail = Trail.ofApplication();

    private final RouteTable routes;

    ExchangeFilters(BuildFacts facts) {
        routes = new RouteTable(facts, trail);
        facts.resourceTemplates().forEach(template -> trail.addRoute(List.of(template)));
    }

    void register(@Observes Filters filters) {
        LoginForm form = LoginForm.configured();
        filters.register(routing -> begin(routing, form), FIRST).register(this::admit, LAST);
    }

    void read(@Observes Router router) {
        routes.follow(router);
    }

    /** Comes before authentication can refuse the request. */
    private void begin(RoutingContext routing, LoginForm form) {
        HttpServerRequest request = routing.request();
        // A rerouted request comes by a second time.
        IncomingExchange exchange = request.path() == null || VertxExchange.of(routing) != null
                ? null
                : trail.begin(
                        request.method().name(), request.path(), request.query(), VertxHeaders.of(request.headers()));
        if (exchange != null) {
            exchange.guard("beginning an exchange", () -> VertxExchange.follow(trail, routes, form, exchange, routing));
            form.hidePassword(request, exchange);
        }
        routing.next();
    }

    /** Comes after authentication. JAX-RS and servlets admit their own requests, when they know the method. */
    @SuppressWarnings("FutureReturnValueIgnored") // The stage never fails: a refusal is its value.
    private void admit(RoutingContext routing) {
        VertxExchange followed = VertxExchange.of(routing);
        if (followed == null || !followed.matchRoute()) {
            routing.next();
        } else {
            followed.exchange()
                    .admit(VertxStorage::executor)
                    .thenAccept(refusal -> proceed(routing, followed.exchange(), refusal));
        }
    }

    private static void proceed(RoutingContext routing, IncomingExchange exchange, @Nullable Problem refusal) {
        if (refusal == null) {
            routing.next();
        } else if (RoutingFailures.isGrpc(routing.request())) {
            exchange.onProcedure(routing.normalizedPath().substring(1), "UNAVAILABLE");
            routing.response()
                    .putHeader("content-type", "application/grpc")
                    .putHeader("grpc-status", GRPC_UNAVAILABLE)
                    .putHeader("grpc-message", "The call could not be recorded")
                    .end();
        } else {
            routing.response()
                    .setStatusCode(refusal.status())
                    .putHeader("content-type", Problem.MEDIA_TYPE)
                    .end(Buffer.buffer(refusal.body()));
        }
    }
}

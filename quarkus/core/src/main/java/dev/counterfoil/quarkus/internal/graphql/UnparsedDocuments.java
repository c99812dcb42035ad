package dev.counterfoil.quarkus.internal.graphql;

import dev.counterfoil.quarkus.internal.http.VertxExchange;
import dev.counterfoil.quarkus.internal.vertx.VertxStorage;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.ConfigProvider;

/** Fails a request whose document is missing or malformed. SmallRye answers 200 with errors, and fires no event. */
@Singleton
public class UnparsedDocuments {
    private static final int PRIORITY = 2;

    private final String endpoint = ConfigProvider.getConfig()
            .getOptionalValue("quarkus.smallrye-graphql.root-path", String.class)
            .orElse("graphql")
            .replaceAll("^/|/$", "");

    void register(@Observes Filters filters) {
        filters.register(this::watch, PRIORITY);
    }

    private void watch(RoutingContext routing) {
        VertxExchange followed = VertxExchange.of(routing);
        if (followed != null && routing.normalizedPath().contains(endpoint)) {
            routing.addHeadersEndHandler(ignored -> {
                if (isAnsweredByEndpoint(routing) && VertxStorage.get(GraphQlEvents.EXECUTED) == null) {
                    followed.exchange()
                            .onFailure(new RejectedOperationException("The GraphQL document is missing or malformed"));
                }
            });
        }
        routing.next();
    }

    private boolean isAnsweredByEndpoint(RoutingContext routing) {
        String path =
                routing.currentRoute() == null ? null : routing.currentRoute().getPath();
        return path != null
                && path.endsWith("/" + endpoint)
                && routing.response().getStatusCode() == 200
                && !routing.request().method().equals(HttpMethod.OPTIONS);
    }
}

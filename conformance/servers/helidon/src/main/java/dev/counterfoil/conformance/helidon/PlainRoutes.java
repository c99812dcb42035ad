package dev.counterfoil.conformance.helidon;

import dev.counterfoil.conformance.Ledger;
import io.helidon.microprofile.server.RoutingPath;
import io.helidon.webserver.http.HttpRules;
import io.helidon.webserver.http.HttpService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Routes of Helidon's web server, which JAX-RS knows nothing of. */
@ApplicationScoped
@RoutingPath("/routes")
@SuppressWarnings("NullAway.Init") // Injected.
public class PlainRoutes implements HttpService {
    @Inject
    Ledger ledger;

    @Override
    public void routing(HttpRules rules) {
        rules.get("/reset/{token}", (request, response) -> response.send("reset"));
        rules.get("/fail", (request, response) -> {
            throw new IllegalStateException("the route failed");
        });
        rules.post(
                "/{name}",
                (request, response) ->
                        response.send(ledger.inner("read ") + request.content().as(String.class)));
    }
}

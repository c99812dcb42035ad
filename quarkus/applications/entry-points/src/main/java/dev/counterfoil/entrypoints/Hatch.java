package dev.counterfoil.entrypoints;

import dev.counterfoil.Masked;
import dev.counterfoil.cdi.NotAudited;
import io.quarkus.vertx.web.Body;
import io.quarkus.vertx.web.Route;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;

/** Reactive routes, and plain Vert.x ones. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init") // Injected.
public class Hatch {
    @Inject
    Stockroom stockroom;

    /** A body with a secret that only its annotation shows. */
    public record Transfer(String item, @Masked String reference) {}

    @Route(path = "/reset/:token", methods = Route.HttpMethod.POST)
    Uni<String> reset(@Body Transfer transfer) {
        return Uni.createFrom().item(transfer.item()).map(stockroom::take);
    }

    @Route(path = "/staff/keys/:token")
    void keys(RoutingContext routing) {
        routing.end("keys");
    }

    @Route(path = "/hatch/broken")
    void broken(RoutingContext routing) {
        throw new IllegalStateException("jammed");
    }

    @NotAudited
    void addRoutes(@Observes Router router, Vertx vertx) {
        router.post("/plain/:token")
                .handler(routing -> routing.request()
                        .resume()
                        .bodyHandler(body -> routing.response()
                                .endHandler(replaced -> {})
                                .setChunked(true)
                                .end(stockroom.take("note") + " " + body.length())));
        router.getWithRegex("/pattern/(?<token>[^/]+)").handler(routing -> routing.end("matched"));
        router.get("/durable/:item")
                .handler(routing -> routing.end(
                        Thread.currentThread().getName() + " " + stockroom.take(routing.pathParam("item"))));
        router.get("/given/:item")
                .handler(routing -> routing.end(Boolean.toString(stockroom.hasGiven(routing.pathParam("item")))));
        router.get("/moved").handler(routing -> routing.redirect("/counter/price"));
        Router nested = Router.router(vertx);
        nested.get("/invite/:token").handler(routing -> routing.end("invited"));
        router.route("/nested/*").subRouter(nested);
    }
}

package dev.counterfoil.conformance.quarkus;

import dev.counterfoil.cdi.Audited;
import dev.counterfoil.conformance.FullPlatform;
import dev.counterfoil.conformance.Gates;
import dev.counterfoil.conformance.Ledger;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.microprofile.context.ManagedExecutor;
import org.jboss.resteasy.reactive.RestMulti;

/** The platform's endpoints on Quarkus, and its reactive ones. */
@Path("/platform")
@ApplicationScoped
@SuppressWarnings("NullAway.Init") // Injected.
public class QuarkusPlatform extends FullPlatform {
    @Inject
    ManagedExecutor executor;

    @Inject
    Books books;

    @Inject
    Gates gates;

    @Inject
    Ledger calls;

    @Inject
    MeterRegistry meters;

    void addSocket(@Observes Router router) {
        router.route("/socket").handler(routing -> routing.request().toWebSocket());
    }

    @Override
    protected Executor managedExecutor() {
        return executor;
    }

    @Override
    protected String inTransaction(Supplier<String> work) {
        return books.book(work);
    }

    @GET
    @Audited
    @Path("multi/{gate}")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public Multi<String> multi(@PathParam("gate") String gate) {
        return Multi.createBy()
                .concatenating()
                .streams(
                        Multi.createFrom().item("first"),
                        Multi.createFrom().completionStage(gates.named(gate)).map(open -> "second"));
    }

    @GET
    @Audited
    @Path("rest-multi")
    @Produces(MediaType.TEXT_PLAIN)
    public Multi<String> restMulti() {
        return RestMulti.fromMultiData(Multi.createFrom().items("a", "b"))
                .status(202)
                .header("X-Kept", "yes")
                .build();
    }

    @GET
    @Audited(durable = true)
    @Path("uni")
    @Produces(MediaType.TEXT_PLAIN)
    public Uni<String> uni() {
        String thread = Thread.currentThread().getName().replaceAll("-[0-9]+", "");
        return Uni.createFrom()
                .item(thread)
                .onItem()
                .delayIt()
                .by(Duration.ofMillis(20))
                .map(calls::inner);
    }

    @GET
    @Path("meters")
    @Produces(MediaType.TEXT_PLAIN)
    public String meters() {
        return meters.getMeters().stream()
                .map(meter -> meter.getId().toString())
                .filter(id -> id.contains("counterfoil."))
                .collect(Collectors.joining("\n"));
    }
}

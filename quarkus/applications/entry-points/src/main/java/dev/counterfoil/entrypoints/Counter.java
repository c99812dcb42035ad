package dev.counterfoil.entrypoints;

import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.jboss.logging.MDC;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** The Quarkus REST resource. */
@Path("/counter")
@SuppressWarnings("NullAway.Init") // Injected.
public class Counter {
    @Inject
    Stockroom stockroom;

    @Inject
    Deliveries deliveries;

    /** A client of this same resource, on which nothing registers Counterfoil. */
    @Path("/counter")
    public interface Self {
        @GET
        @Path("price")
        @Produces(MediaType.TEXT_PLAIN)
        Uni<String> price();
    }

    @POST
    @Path("accounts")
    @Transactional
    public void open(@RestForm String name, @RestForm String password, @RestHeader String authorization) {
        Account.add(name, password);
    }

    @POST
    @Path("uploads")
    public void upload(@RestForm FileUpload file) {}

    @POST
    @Path("parcels/{item}")
    public CompletionStage<String> send(String item) {
        return deliveries.send(item);
    }

    @POST
    @Path("returns/{item}")
    public CompletionStage<String> sendBack(String item) {
        return deliveries.sendBack(item);
    }

    @DELETE
    @Path("stock")
    @RolesAllowed("staff")
    public void clear() {}

    @GET
    @Path("price")
    @Produces(MediaType.TEXT_PLAIN)
    public String priceAsText() {
        return "7";
    }

    @GET
    @Path("price")
    @Produces(MediaType.APPLICATION_JSON)
    public Map<String, Integer> priceAsJson() {
        return Map.of("price", 7);
    }

    /** Asks itself for the price from a callback, and answers with the MDC's user as a later callback sees it. */
    @GET
    @Path("relay")
    public Uni<String> relay(UriInfo uri) {
        Self self =
                QuarkusRestClientBuilder.newBuilder().baseUri(uri.getBaseUri()).build(Self.class);
        return Uni.createFrom()
                .voidItem()
                .onItem()
                .delayIt()
                .by(Duration.ofMillis(1))
                .chain(self::price)
                .map(price -> stockroom.take(price) + " for " + MDC.get("user"));
    }
}

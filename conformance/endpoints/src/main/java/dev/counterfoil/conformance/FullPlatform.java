package dev.counterfoil.conformance;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.jboss.logging.MDC;

/** What only a full runtime has: container security, transactions, managed executors and MicroProfile Rest Client. */
@Produces(MediaType.TEXT_PLAIN)
@SuppressWarnings("NullAway.Init") // Injected.
public abstract class FullPlatform {
    @Inject
    Ledger ledger;

    protected abstract Executor managedExecutor();

    /** Runs the work in an audited, transactional method. */
    protected abstract String inTransaction(Supplier<String> work);

    @POST
    @Path("secured")
    public String secured(String body) {
        return ledger.inner("admitted");
    }

    @GET
    @Path("transaction")
    public String transaction(@QueryParam("fail") boolean fail) {
        return inTransaction(() -> {
            String result = ledger.inner("booked");
            if (fail) {
                throw new Conflict("changed my mind");
            }
            return result;
        });
    }

    @GET
    @Path("typed/{port}")
    public String typed(@PathParam("port") int port) {
        try (Peer peer =
                RestClientBuilder.newBuilder().baseUri(Relay.peer(port)).build(Peer.class)) {
            return peer.send(new Note("typed", "Xk29plum", "Xk29plum")).text() + " " + peer.reset("Xk29plum");
        }
    }

    /** A client on which nothing is registered. */
    public interface Unregistered extends AutoCloseable {
        @GET
        @Path("/habits/header/X-Correlation-ID")
        @Produces(MediaType.TEXT_PLAIN)
        String echo();

        @Override
        void close();
    }

    @GET
    @Path("unregistered/{port}")
    public String unregistered(@PathParam("port") int port) {
        try (Unregistered peer =
                RestClientBuilder.newBuilder().baseUri(Relay.peer(port)).build(Unregistered.class)) {
            return peer.echo();
        }
    }

    @GET
    @Path("managed")
    public String managed() {
        return CompletableFuture.supplyAsync(
                        () -> ledger.inner(String.valueOf(MDC.get("requestId"))), managedExecutor())
                .join();
    }
}

package dev.counterfoil.classic;

import dev.counterfoil.Masked;
import dev.counterfoil.cdi.Audited;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** A resource on RESTEasy Classic. */
@Path("/orders")
public class Requisitions {

    @POST
    @Audited
    @Path("{token}")
    @RolesAllowed("staff")
    @Produces(MediaType.TEXT_PLAIN)
    public String place(
            @PathParam("token") String token, @FormParam("item") String item, @Masked @FormParam("note") String note) {
        return "placed " + item;
    }

    @GET
    @Path("broken")
    public String broken() {
        throw new IllegalStateException("jammed");
    }

    @GET
    @Path("sold-out")
    public String soldOut() {
        throw new NoSuchElementException("no tea");
    }

    @GET
    @Path("durable/later")
    @Produces(MediaType.TEXT_PLAIN)
    public CompletionStage<String> later() {
        return CompletableFuture.supplyAsync(() -> "later");
    }
}

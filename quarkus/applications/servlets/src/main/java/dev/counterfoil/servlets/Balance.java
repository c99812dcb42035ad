package dev.counterfoil.servlets;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** A JAX-RS resource, which runs in a servlet here. */
@Path("/balance")
public class Balance {

    @GET
    @Path("durable/{token}")
    @Produces(MediaType.TEXT_PLAIN)
    public String balance(@PathParam("token") String token) {
        return "12";
    }
}

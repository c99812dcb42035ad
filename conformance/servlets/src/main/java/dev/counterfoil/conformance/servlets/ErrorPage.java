package dev.counterfoil.conformance.servlets;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** The page for the container's own 401, which is a JAX-RS resource. */
@Path("/errors/unauthorized")
@ApplicationScoped
@Produces(MediaType.TEXT_PLAIN)
public class ErrorPage {
    @GET
    public Response show() {
        return Response.status(401).entity("Please log in").build();
    }

    @POST
    public Response showAfterPost() {
        return show();
    }
}

package dev.counterfoil.conformance;

import io.smallrye.common.annotation.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.MDC;

/** What applications do that loggers tend to get wrong. */
@Path("/habits")
@ApplicationScoped
@Produces(MediaType.TEXT_PLAIN)
@Blocking
public class Habits {
    private final Response constant =
            Response.noContent().header("X-Constant", "yes").build();
    private final AtomicInteger challenges = new AtomicInteger();

    /** Lets a POST stand for another method, as for clients that can send no other. */
    @Provider
    @PreMatching
    public static class MethodOverride implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            String method = request.getHeaderString("X-HTTP-Method-Override");
            if (method != null) {
                request.setMethod(method);
            }
        }
    }

    @DELETE
    @Path("things/{id}")
    public String delete(@PathParam("id") String id) {
        return "deleted " + id;
    }

    @GET
    @Path("constant")
    public Response constant() {
        return constant;
    }

    @GET
    @Path("constant/headers")
    public String headersOfConstant() {
        return constant.getHeaders().keySet().stream()
                .filter(name -> name.startsWith("X-"))
                .sorted()
                .toList()
                .toString();
    }

    @GET
    @Path("own-id")
    public Response ownId() {
        return Response.noContent()
                .header("X-Request-Id", "the-applications-own")
                .build();
    }

    @GET
    @Path("mdc")
    public String mdc() {
        return MDC.get("user") + " " + MDC.get("clientAddress");
    }

    @GET
    @Path("moved")
    public Response moved() {
        return Response.status(307)
                .header("Location", "/replies/text?size=2&token=Xk29plum")
                .build();
    }

    /** Refuses every other request, as a server that wants credentials does. */
    @POST
    @Path("challenge")
    public Response challenge(String body) {
        return challenges.incrementAndGet() % 2 == 1
                ? Response.status(401)
                        .header("WWW-Authenticate", "Basic realm=\"habits\"")
                        .entity("who?")
                        .build()
                : Response.ok(body).build();
    }

    @GET
    @Path("header/{name}")
    public String header(@PathParam("name") String name, @Context HttpHeaders headers) {
        return String.valueOf(headers.getHeaderString(name));
    }
}

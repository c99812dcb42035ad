package dev.counterfoil.conformance;

import dev.counterfoil.Masked;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;

/** A resource with a secret in a field of its own. */
@Path("/ward")
@RequestScoped
@Produces(MediaType.TEXT_PLAIN)
public class Ward {
    @Masked
    @HeaderParam("X-Ward")
    @Nullable
    String name;

    @GET
    public String visit() {
        return "visited";
    }
}

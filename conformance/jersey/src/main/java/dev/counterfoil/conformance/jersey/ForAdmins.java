package dev.counterfoil.conformance.jersey;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** A resource that Jersey's own {@code RolesAllowedDynamicFeature} guards. */
@Path("/for-admins")
public class ForAdmins {
    @GET
    @RolesAllowed("admins")
    public String show() {
        return "admitted";
    }
}

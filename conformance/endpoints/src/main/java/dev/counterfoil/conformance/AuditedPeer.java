package dev.counterfoil.conformance;

import dev.counterfoil.cdi.Audited;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** A REST client that the container makes and intercepts. The test that uses it sets its address. */
@RegisterRestClient(configKey = "audited-peer")
public interface AuditedPeer {
    @GET
    @Audited
    @Path("/archive/rows")
    @Produces(MediaType.TEXT_PLAIN)
    String logIn(@QueryParam("password") String password);
}

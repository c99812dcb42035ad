package dev.counterfoil.conformance;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Calls {@link AuditedPeer}, on a runtime that has MicroProfile Rest Client. */
@Path("/audited-peer")
@ApplicationScoped
@Produces(MediaType.TEXT_PLAIN)
@SuppressWarnings("NullAway.Init") // Injected.
public class AuditedPeerResource {
    @Inject
    @RestClient
    Instance<AuditedPeer> peer;

    @GET
    public String logIn() {
        return peer.get().logIn("Xk29plum");
    }
}

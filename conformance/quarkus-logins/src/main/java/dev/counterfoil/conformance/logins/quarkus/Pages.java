package dev.counterfoil.conformance.logins.quarkus;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.FormAuthenticationMechanism;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** The pages that the configuration guards, and the logout. */
@Path("/")
@RequestScoped
@Produces(MediaType.TEXT_PLAIN)
@SuppressWarnings("NullAway.Init") // Injected.
public class Pages {
    @Inject
    SecurityIdentity identity;

    @GET
    @Path("{page: staff|admin|account/name}")
    public String show() {
        return identity.getPrincipal().getName();
    }

    @POST
    @Path("account/logout")
    public void logOut() {
        if (!identity.isAnonymous()) {
            FormAuthenticationMechanism.logout(identity);
        }
    }
}

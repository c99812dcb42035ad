package dev.counterfoil.conformance.logins.quarkus;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.concurrent.CompletableFuture;

/** Resources for some roles only, and ones that call such a bean. */
@Path("/api")
@RequestScoped
@Produces(MediaType.TEXT_PLAIN)
@SuppressWarnings("NullAway.Init") // Injected.
public class Desk {
    @Inject
    Vault vault;

    @Inject
    Errands errands;

    @GET
    @Path("admins")
    @RolesAllowed("admins")
    public String admins() {
        return "admitted";
    }

    @GET
    @Path("bean")
    @RolesAllowed("clerks")
    public String bean() {
        return vault.open();
    }

    @GET
    @Path("recovered")
    @RolesAllowed("clerks")
    public String recovered() {
        try {
            return errands.openVault();
        } catch (RuntimeException refused) {
            return "made do";
        }
    }

    /** Runs a job as a scheduler would: on a thread that works for no request. */
    @GET
    @Path("job")
    public String job(@QueryParam("audited") boolean audited) {
        Runnable job = audited ? errands::auditedJob : errands::unauditedJob;
        return CompletableFuture.runAsync(job, task -> new Thread(task).start())
                .handle((none, refused) -> refused == null ? "done" : "refused")
                .join();
    }
}

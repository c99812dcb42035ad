package dev.counterfoil.conformance.quarkus;

import dev.counterfoil.conformance.Ledger;
import io.quarkus.arc.profile.IfBuildProfile;
import io.smallrye.common.annotation.RunOnVirtualThread;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.logging.MDC;

/** An endpoint on a virtual thread, which Quarkus builds only for Java 21 and newer. */
@IfBuildProfile("virtual")
@Path("/durable/virtual")
@ApplicationScoped
@RunOnVirtualThread
@SuppressWarnings("NullAway.Init") // Injected.
public class OnVirtualThreads {
    @Inject
    Ledger ledger;

    @POST
    @Produces(MediaType.TEXT_PLAIN)
    public String serve(InputStream body) throws IOException {
        return ledger.inner(body.readAllBytes().length + " " + MDC.get("requestId") + " " + Thread.currentThread());
    }
}

package dev.counterfoil.conformance;

import dev.counterfoil.AuditContext;
import dev.counterfoil.cdi.Audited;
import dev.counterfoil.conformance.packaged.Pricing;
import dev.counterfoil.conformance.packaged.Sealed;
import dev.counterfoil.conformance.packaged.Stock;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jboss.logging.MDC;

/** Requests that lead to audited calls. */
@Path("/calls")
@ApplicationScoped
@Produces(MediaType.TEXT_PLAIN)
@SuppressWarnings("NullAway.Init") // Injected.
public class Calls {
    /** Its thread inherits nothing, or on WildFly it would keep the MDC of the request that caused it. */
    private final ExecutorService own =
            Executors.newSingleThreadExecutor(work -> new Thread(null, work, "own", 0, false));

    @Inject
    Ledger ledger;

    @Inject
    Stock stock;

    @Inject
    Pricing pricing;

    @Inject
    Sealed sealed;

    @Inject
    AuditContext audit;

    @PreDestroy
    void stop() {
        own.shutdownNow();
    }

    @GET
    @Audited(value = "payment.make", target = "payee/${payee}")
    @Path("pay")
    public int pay(@QueryParam("payee") String payee) {
        audit.label("tenant", "north");
        audit.event("payment.checked", Map.of("pin", 1234));
        return ledger.pay(payee, "Xk29plum", "Xk29plum");
    }

    @POST
    @Path("awkward")
    public String awkward(InputStream body, @Context UriInfo uri, @Context HttpHeaders headers) throws IOException {
        return ledger.awkward(body, uri, headers);
    }

    @GET
    @Path("packaged")
    public int packaged() {
        return stock.count("teapot") + pricing.price("teapot") + sealed.size();
    }

    @GET
    @Path("slow")
    public String slow() {
        return ledger.slow();
    }

    @GET
    @Path("sampled")
    public Response sampled(@QueryParam("status") int status) {
        return Response.status(status).entity(ledger.inner("sampled")).build();
    }

    @GET
    @Path("thread")
    public String thread() {
        return Thread.currentThread().toString();
    }

    @GET
    @Path("mdc")
    public String mdc() {
        return String.valueOf(MDC.get("requestId"));
    }

    @GET
    @Path("excluded/mdc")
    public String excludedMdc() {
        return mdc();
    }

    @GET
    @Path("own-executor")
    public String ownExecutor() throws InterruptedException, ExecutionException {
        Callable<String> task = () -> ledger.inner(mdc());
        return own.submit(audit.wrap(task)).get() + " then "
                + own.submit(this::mdc).get();
    }
}

package dev.counterfoil.conformance.payara;

import dev.counterfoil.conformance.FullPlatform;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** The platform's endpoints on Payara. */
@Path("/platform")
@ApplicationScoped
@SuppressWarnings("NullAway.Init") // Injected.
public class PayaraPlatform extends FullPlatform {
    @Resource
    ManagedExecutorService executor;

    @Inject
    Books books;

    @Inject
    Reminders reminders;

    @GET
    @Path("past-jax-rs")
    public void pastJaxRs(@Context HttpServletResponse response) throws IOException {
        response.sendError(HttpServletResponse.SC_FORBIDDEN);
    }

    @GET
    @Path("managed-thread")
    public String managedThread() {
        return CompletableFuture.supplyAsync(() -> Thread.currentThread().toString(), executor)
                .join();
    }

    @GET
    @Path("remind")
    public void remind() {
        reminders.schedule();
    }

    @Override
    protected Executor managedExecutor() {
        return executor;
    }

    @Override
    protected String inTransaction(Supplier<String> work) {
        return books.book(work);
    }
}

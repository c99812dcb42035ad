package dev.counterfoil.conformance;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Calls {@link ArchiveBean}, for the last time while the application is being destroyed. */
@Path("/archive")
@ApplicationScoped
@Produces(MediaType.TEXT_PLAIN)
@SuppressWarnings("NullAway.Init") // Injected.
public class ArchiveResource {
    @Inject
    ArchiveBean archive;

    @GET
    @Path("rows")
    public String rows() {
        return String.join(",", archive.rows());
    }

    @GET
    @Path("search")
    public String search() {
        CompletableFuture<List<String>> pending = new CompletableFuture<>();
        CompletableFuture<String> taken = archive.search(pending).thenApply(items -> items.remove(0) + items.remove(0));
        pending.complete(new ArrayList<>(List.of("a", "b")));
        return taken.join();
    }

    @PreDestroy
    void close() {
        archive.close("resource");
    }
}

package dev.counterfoil.conformance;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CompletionStage;

/** Work that leaves a mark of its own, to hold against the journal after a crash. */
@Path("/durable")
@ApplicationScoped
@Produces(MediaType.TEXT_PLAIN)
@SuppressWarnings("NullAway.Init") // Injected.
public class Durable {
    @Inject
    Ledger ledger;

    @POST
    @Path("blocking/{mark}")
    public String blocking(@PathParam("mark") String mark) throws IOException {
        leave(mark);
        return ledger.inner(mark);
    }

    @POST
    @Path("non-blocking/{mark}")
    public CompletionStage<String> nonBlocking(@PathParam("mark") String mark) throws IOException {
        leave(mark);
        return ledger.later(ledger.inner(mark));
    }

    private static void leave(String mark) throws IOException {
        Files.writeString(Paths.get("marks.txt"), mark + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}

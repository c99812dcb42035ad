package dev.counterfoil.conformance;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.counterfoil.AuditContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Replies that take their time. */
@Path("/streams")
@ApplicationScoped
@Produces(MediaType.TEXT_PLAIN)
@SuppressWarnings({"NullAway.Init", "FutureReturnValueIgnored"}) // Injected; and the client sees each outcome.
public class Streams {
    private static final int BLOCK = 64 * 1024;

    @Inject
    Gates gates;

    @Inject
    Ledger ledger;

    @Inject
    AuditContext audit;

    @POST
    @Path("open/{gate}")
    public void open(@PathParam("gate") String gate) {
        gates.named(gate).complete(gate);
    }

    @GET
    @Path("waiting/{gate}")
    public int waiting(@PathParam("gate") String gate) {
        return gates.named(gate).getNumberOfDependents();
    }

    @GET
    @Path("events/{gate}")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public void events(@PathParam("gate") String gate, @Context SseEventSink sink, @Context Sse sse) {
        sink.send(sse.newEvent("first"));
        gates.named(gate)
                .thenCompose(open -> sink.send(sse.newEvent("{\"password\":\"Xk29plum\",\"n\":\"second\"}")))
                .thenRun(() -> close(sink));
    }

    @GET
    @Path("endless-events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public void endlessEvents(@Context SseEventSink sink, @Context Sse sse) {
        tick(sink, sse);
    }

    @GET
    @Path("bytes")
    public StreamingOutput bytes(@QueryParam("size") long size) {
        byte[] block = "x".repeat(BLOCK).getBytes(US_ASCII);
        return out -> {
            for (long left = size; left > 0; left -= BLOCK) {
                out.write(block, 0, (int) Math.min(left, BLOCK));
            }
        };
    }

    /**
     * Sends each piece only once the client has had the one before. Vert.x queues without bound for a thread that writes
     * faster than its event loop sends, which would fill a small heap with auditing off too.
     */
    @GET
    @Path("pieces/{gate}")
    public StreamingOutput pieces(
            @PathParam("gate") String gate, @QueryParam("count") int count, @QueryParam("size") long size) {
        return out -> {
            for (int piece = 0; piece < count; piece++) {
                gates.named(gate + piece).join();
                bytes(size).write(out);
                out.flush();
            }
        };
    }

    /** Goes on in another thread, once a third request opens the gate. */
    @GET
    @Path("suspended/{gate}")
    public void suspended(@PathParam("gate") String gate, @Suspended AsyncResponse response) {
        gates.named(gate).thenRunAsync(audit.wrap(() -> {
            response.resume(ledger.inner(gate));
        }));
    }

    private static void tick(SseEventSink sink, Sse sse) {
        if (!sink.isClosed()) {
            sink.send(sse.newEvent("tick"))
                    .thenRunAsync(() -> tick(sink, sse), CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS));
        }
    }

    private static void close(AutoCloseable sink) {
        try {
            sink.close();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}

package dev.counterfoil.conformance;

import dev.counterfoil.cdi.NotAudited;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.File;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

/** Every way of answering at once. */
@Path("/replies")
@ApplicationScoped
@Produces(MediaType.TEXT_PLAIN)
public class Replies {

    /** An entity that JSON-B fails on. */
    public static final class Unwritable {
        public String getFirst() {
            return "written";
        }

        @SuppressWarnings("DoNotCallSuggester") // JSON-B is meant to call it.
        public String getSecond() {
            throw new IllegalStateException("cannot be written");
        }
    }

    /** What a locator leads to. */
    public static class Shelf {
        @GET
        @Path("{item: [a-z]+}")
        public String item(@PathParam("item") String item) {
            return item;
        }
    }

    @GET
    @Path("text")
    public String text(@QueryParam("size") int size) {
        return "x".repeat(size);
    }

    @GET
    @Path("status/{code: [0-9]+}")
    public Response status(@PathParam("code") int code) {
        return Response.status(code).build();
    }

    @GET
    @Path("range")
    public Response range() {
        return Response.status(206)
                .header("Content-Range", "bytes 2-5/10")
                .entity("2345")
                .build();
    }

    @GET
    @Path("file")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    public File file() {
        return new File(System.getProperty("conformance.file"));
    }

    @GET
    @Path("hidden-type")
    @Produces(MediaType.APPLICATION_JSON)
    public Response hiddenType() {
        return Response.ok(new Note("seen", null, "Xk29plum")).build();
    }

    @GET
    @Path("reset/{token}")
    public String reset(@PathParam("token") String token) {
        return "reset";
    }

    @Path("shelves/{shelf}")
    public Shelf shelf() {
        return new Shelf();
    }

    @POST
    @Path("mapped")
    @Consumes(MediaType.APPLICATION_JSON)
    public String mapped(Note note) {
        throw new Conflict("refused " + note.password());
    }

    @GET
    @Path("unmapped")
    public String unmapped() {
        throw new IllegalStateException("nobody maps this");
    }

    @GET
    @Path("unmapped-later")
    public CompletionStage<String> unmappedLater() {
        return CompletableFuture.supplyAsync(
                this::unmapped, CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS));
    }

    @GET
    @Path("unwritable")
    @Produces(MediaType.APPLICATION_JSON)
    public Unwritable unwritable() {
        return new Unwritable();
    }

    @GET
    @Path("half")
    public StreamingOutput half() {
        return out -> {
            out.write(new byte[300_000]);
            out.flush();
            throw new IllegalStateException("the rest is missing");
        };
    }

    @GET
    @NotAudited
    @Path("not-audited")
    public String notAudited() {
        return "quiet";
    }
}

package dev.counterfoil.conformance;

import dev.counterfoil.Masked;
import dev.counterfoil.cdi.NotAudited;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.bind.annotation.JsonbProperty;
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
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    /** A wrapper that does not say what it holds. */
    public record Page<T>(List<T> items) {}

    /** A secret that has lost its telling name on the wire. */
    public record Renamed(@JsonbProperty("p") String password) {}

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
    public Response hiddenType(@QueryParam("in") String wrapper) {
        Note note = new Note("seen", null, "Xk29plum");
        Object entity = switch (wrapper) {
            case "set" -> Set.of(note);
            case "map" -> Map.of("note", note);
            case "page" -> new Page<>(List.of("first", note, new Renamed("Xk29plum")));
            default -> note;
        };
        return Response.ok(entity).build();
    }

    @GET
    @Path("issue")
    public String issueToken() {
        return "Xk29plum";
    }

    @Path("wards/{patient}")
    public Shelf ward(@PathParam("patient") @Masked String patient) {
        return new Shelf();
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

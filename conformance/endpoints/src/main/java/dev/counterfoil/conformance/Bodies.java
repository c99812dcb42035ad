package dev.counterfoil.conformance;

import dev.counterfoil.Masked;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.common.annotation.NonBlocking;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** Every way of taking a request's body. */
@Path("/bodies")
@ApplicationScoped
@Produces(MediaType.TEXT_PLAIN)
@Blocking // Where virtual threads are its default, Quarkus would otherwise take a body on the event loop.
public class Bodies {

    @POST
    @Path("stream")
    public String stream(InputStream body) throws IOException {
        return Digest.of(body);
    }

    @POST
    @Path("count")
    public long count(InputStream body) throws IOException {
        return body.transferTo(OutputStream.nullOutputStream());
    }

    @POST
    @Path("json")
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public Note json(Note note) {
        return note;
    }

    @POST
    @Path("thread")
    public String thread(InputStream body) throws IOException {
        return count(body) + " " + Thread.currentThread();
    }

    /** Quarkus runs this on the event loop. */
    @POST
    @NonBlocking
    @Path("non-blocking")
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public CompletionStage<Note> nonBlocking(Note note) {
        return CompletableFuture.completedFuture(note);
    }

    @POST
    @Path("form")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public String form(
            @FormParam("city") String city,
            @FormParam("password") String password,
            @FormParam("q") @Masked String answer) {
        return city + " " + password.length() + " " + answer.length();
    }

    @POST
    @Path("multipart")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public String multipart(@FormParam("city") String city, @FormParam("file") InputStream file) throws IOException {
        return city + " " + Digest.of(file);
    }

    @POST
    @Path("ignored")
    public String ignored() {
        return "not read";
    }

    @PUT
    @Path("secret")
    @Consumes(MediaType.TEXT_PLAIN)
    public String secret(String password) {
        throw new Conflict("too weak: " + password);
    }
}

package dev.counterfoil.sink.quarkus;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** Parses JSON and sends it back, as the conformance application does, for the load benchmark with no disk. */
@Path("bodies/json")
public class Notes {
    /** What is sent. */
    public record Note(String password, String text) {}

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public Note echo(Note note) {
        return note;
    }
}

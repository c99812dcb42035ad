package dev.counterfoil.conformance;

import dev.counterfoil.Masked;
import dev.counterfoil.jaxrs.AuditFeature;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;

/** Another server, through MicroProfile Rest Client. */
@RegisterProvider(AuditFeature.class)
@RegisterProvider(NoteJson.class)
public interface Peer extends AutoCloseable {

    @POST
    @Path("/bodies/json")
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    Note send(Note note);

    @GET
    @Path("/replies/reset/{link}")
    @Produces(MediaType.TEXT_PLAIN)
    String reset(@PathParam("link") @Masked String link);

    @Override
    void close();
}

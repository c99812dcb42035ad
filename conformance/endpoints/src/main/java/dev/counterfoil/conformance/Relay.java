package dev.counterfoil.conformance;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.counterfoil.jaxrs.AuditFeature;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.client.Entity;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;

/** Calls a server on another loopback port. */
@Path("/relay/{port}")
@ApplicationScoped
@Produces(MediaType.TEXT_PLAIN)
@Blocking
public class Relay {
    private final Client client = ClientBuilder.newClient().register(AuditFeature.class);

    @PreDestroy
    void close() {
        client.close();
    }

    @POST
    @Path("post")
    public String post(@PathParam("port") int port, String json) {
        try (Response reply = client.target(peer(port))
                .path("bodies/stream")
                .queryParam("api_key", "Xk29plum")
                .request()
                .post(Entity.json(json))) {
            return reply.readEntity(String.class);
        } catch (ProcessingException e) {
            return e.getClass().getName();
        }
    }

    @GET
    @Path("upload")
    public String upload(@PathParam("port") int port) {
        InputStream body = new ByteArrayInputStream("streamed up".getBytes(US_ASCII));
        return client.target(peer(port))
                .path("bodies/stream")
                .request()
                .post(Entity.entity(body, MediaType.TEXT_PLAIN), String.class);
    }

    @GET
    @Path("unread")
    public int unread(@PathParam("port") int port) {
        return client.target(peer(port))
                .path("replies/text")
                .queryParam("size", 50)
                .request()
                .get()
                .getStatus();
    }

    static URI peer(int port) {
        return URI.create("http://127.0.0.1:" + port);
    }
}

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
import jakarta.ws.rs.client.Invocation;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** Calls a server on another loopback port. */
@Path("/relay/{port}")
@ApplicationScoped
@Produces(MediaType.TEXT_PLAIN)
@Blocking
public class Relay {
    private final Client client = ClientBuilder.newClient().register(AuditFeature.class);

    private final ConcurrentMap<Integer, Invocation.Builder> kept = new ConcurrentHashMap<>();

    /** Sends one invocation again and again, as an application that polls does. */
    @GET
    @Path("again")
    public String again(@PathParam("port") int port) {
        return kept.computeIfAbsent(
                        port,
                        any -> client.target(peer(port))
                                .path("habits/header/X-Request-Id")
                                .request())
                .get(String.class);
    }

    /** Takes the response first, and only then says what type it has. */
    @GET
    @Path("typed")
    public String typed(@PathParam("port") int port) {
        try (Response reply = client.target(peer(port))
                .register(NoteJson.class)
                .path("replies/hidden-type")
                .queryParam("in", "nothing")
                .request()
                .get()) {
            return reply.readEntity(Note.class).text();
        }
    }

    /** Repeats a POST that was refused. */
    @GET
    @Path("repeat")
    public String repeat(@PathParam("port") int port) {
        Invocation.Builder post =
                client.target(peer(port)).path("habits/challenge").request();
        try (Response first = post.post(Entity.text("hello"));
                Response second = post.post(Entity.text("hello"))) {
            return first.getStatus() + " " + first.readEntity(String.class) + " " + second.readEntity(String.class);
        }
    }

    @GET
    @Path("moved")
    public String moved(@PathParam("port") int port) throws ReflectiveOperationException {
        ClientBuilder builder = ClientBuilder.newBuilder().register(AuditFeature.class);
        for (Method method : builder.getClass().getMethods()) {
            if (method.getName().matches("followRedirects|setFollowRedirects")) { // Only Jersey follows by itself.
                method.invoke(builder, true);
            }
        }
        Client following = builder.build();
        try (following;
                Response reply = following
                        .target(peer(port))
                        .path("habits/moved")
                        .request()
                        .get()) {
            return reply.getStatus() + " " + reply.readEntity(String.class);
        }
    }

    /** Uses a client on which nothing is registered. */
    @GET
    @Path("unregistered/{header}")
    public String unregistered(@PathParam("port") int port, @PathParam("header") String header) {
        try (Client plain = ClientBuilder.newClient()) {
            return plain.target(peer(port))
                    .path("habits/header")
                    .path(header)
                    .request()
                    .get(String.class);
        }
    }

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

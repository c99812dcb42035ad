package dev.counterfoil.jaxrs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditPart;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.Masked;
import dev.counterfoil.cdi.AuditName;
import dev.counterfoil.cdi.Audited;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.testing.Trails;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;

/** A real Jersey server on loopback, with no CDI and no MicroProfile Config on the class path. */
final class PlainJersey implements AutoCloseable {
    private final HttpServer server;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Path("/")
    public static class Shop {
        @POST
        @Path("{path: (health|orders|payments).*}")
        public Response echo(@QueryParam("status") @jakarta.ws.rs.DefaultValue("200") int status, String body) {
            return Response.status(status).entity(body).build();
        }

        @POST
        @Path("guarded")
        public Response guarded(@HeaderParam("Authorization") String credentials, String body) {
            return credentials == null
                    ? Response.status(401)
                            .header("WWW-Authenticate", "Basic realm=\"shop\"")
                            .build()
                    : Response.ok(body).build();
        }

        @POST
        @Path("report")
        public String download() {
            return "all the figures";
        }

        @POST
        @Path("marked")
        @Audited(mask = "colour", omit = AuditPart.RESPONSE_BODY)
        public String marked(String body) {
            return body;
        }

        @POST
        @Path("bare")
        @Audited(mask = "colour")
        public void bare(String eyeColour) {}

        @POST
        @Path("renamed")
        public void renamed(@AuditName("value") String password) {}

        /** Quarkus binds a parameter by its name in the source, which must then be hidden in the query. */
        @POST
        @Path("search")
        public void search(@Masked @AuditName("patient") String q) {}

        @POST
        @Path("broken")
        public String broken() {
            throw new IllegalStateException("the password is Xk29plum");
        }

        @POST
        @Path("managed")
        @org.glassfish.jersey.server.ManagedAsync
        public void managed(@Suspended AsyncResponse response) {
            response.resume(Scope.current().requestId());
        }

        @POST
        @Path("current")
        public String current() {
            return String.valueOf(Scope.current());
        }
    }

    PlainJersey(ResourceConfig application) {
        server = GrizzlyHttpServerFactory.createHttpServer(
                URI.create("http://127.0.0.1:0/api/"), application.register(Shop.class));
    }

    static PlainJersey audited(Counterfoil counterfoil) {
        return new PlainJersey(new ResourceConfig().register(new AuditFeature(counterfoil)));
    }

    URI uri(String path) {
        return URI.create("http://127.0.0.1:" + server.getListener("grizzly").getPort() + "/api" + path);
    }

    HttpResponse<String> post(String path, String body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(uri(path)).POST(HttpRequest.BodyPublishers.ofString(body));
        return client.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** Stops once the requests under way have ended, so that their records are queued. */
    @Override
    public void close() {
        assertThat(server.shutdown()).succeedsWithin(Trails.PATIENCE);
        server.shutdownNow(); // Only this tells Jersey.
    }
}

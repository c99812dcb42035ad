package dev.counterfoil.sink.rig;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.jaxrs.AuditFeature;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.client.Entity;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;

/** An audited Jersey service that takes an order, and passes it on if there is a next service. */
public final class Service implements AutoCloseable {
    public static final String READY = "The service is ready";

    private final Counterfoil counterfoil;
    private final Client client;
    private final HttpServer server;
    private final URI orders;

    /** Takes over the trail. */
    public Service(Counterfoil counterfoil, int port, Optional<URI> next) {
        URI root = URI.create("http://" + Loopback.HOST + ":" + port + "/");
        this.counterfoil = counterfoil;
        this.orders = root.resolve("orders");
        this.client = ClientBuilder.newClient().register(new AuditFeature(counterfoil));
        ResourceConfig application = new ResourceConfig()
                .register(new AuditFeature(counterfoil))
                .register(new Orders(client, next))
                .property("jersey.config.server.wadl.disableWadl", true);
        this.server = GrizzlyHttpServerFactory.createHttpServer(root, application);
    }

    /** Runs until it is ended, with its settings from system properties. */
    public static void main(String[] arguments) throws InterruptedException {
        Service service = new Service(Counterfoil.builder().build(), Integer.parseInt(arguments[0]), Optional.empty());
        Runtime.getRuntime().addShutdownHook(new Thread(service::close));
        System.out.println(READY);
        new CountDownLatch(1).await();
    }

    /** Places an order, and returns the reply. */
    public static HttpResponse<String> order(HttpClient client, URI orders, String json)
            throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(orders)
                .version(HttpClient.Version.HTTP_1_1)
                .timeout(Jvm.PATIENCE)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json))
                .build();
        return client.send(request, HttpResponse.BodyHandlers.ofString());
    }

    public static String requestId(HttpResponse<?> reply) {
        return reply.headers().firstValue("X-Request-Id").orElseThrow();
    }

    public Counterfoil counterfoil() {
        return counterfoil;
    }

    public URI orders() {
        return orders;
    }

    @Override
    public void close() {
        server.shutdownNow();
        client.close();
        counterfoil.close();
    }

    @Path("orders")
    public record Orders(Client client, Optional<URI> next) {

        @POST
        @Produces("application/json")
        public String place(String order) {
            return next.map(uri -> client.target(uri).request().post(Entity.json(order), String.class))
                    .orElse(order);
        }
    }
}

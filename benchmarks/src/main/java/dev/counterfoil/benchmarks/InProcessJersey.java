package dev.counterfoil.benchmarks;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.benchmarks.DocumentSet.Document;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.SecurityContext;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.net.URI;
import java.security.Principal;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import org.glassfish.jersey.internal.MapPropertiesDelegate;
import org.glassfish.jersey.server.ApplicationHandler;
import org.glassfish.jersey.server.ContainerRequest;
import org.glassfish.jersey.server.ResourceConfig;
import org.jspecify.annotations.Nullable;

/** Jersey with no socket, echoing JSON and XML. */
final class InProcessJersey {
    /** How much of a body every contender keeps. */
    static final int BODY_LIMIT = 64 * 1024;

    private static final URI BASE = URI.create("http://localhost/");
    private static final URI ECHO = BASE.resolve("echo?page=1");

    private final ApplicationHandler handler;

    private long exchanges;

    /** The application, which does as little as it can so that the differences show. */
    @Path("/echo")
    @Singleton
    public static class Echo {
        @POST
        @Consumes(MediaType.APPLICATION_JSON)
        @Produces(MediaType.APPLICATION_JSON)
        public byte[] echo(byte[] body) {
            return body;
        }

        @POST
        @Consumes(MediaType.APPLICATION_XML)
        @Produces(MediaType.APPLICATION_XML)
        public byte[] echoXml(byte[] body) {
            return body;
        }
    }

    InProcessJersey(ResourceConfig providers) {
        // Without this, Jersey would find Counterfoil by itself and add it to every contender.
        this.handler = new ApplicationHandler(providers
                .register(Echo.class)
                .property("jakarta.ws.rs.loadServices", false)
                .property("jersey.config.server.wadl.disableWadl", true));
    }

    /** Returns a builder that keeps whole bodies and never drops a record. */
    static Counterfoil.Builder counterfoil() {
        return Counterfoil.builder()
                .set("counterfoil.body.max-bytes", BODY_LIMIT / 1024 + "KiB")
                .set("counterfoil.queue.max-wait", "1m");
    }

    /** Waits until every record has been delivered. */
    static void drain(Counterfoil counterfoil) {
        if (!counterfoil.flush(Duration.ofMinutes(1))) {
            throw new IllegalStateException("Records were lost");
        }
    }

    /** Sends all documents of a set, again and again for some time, and returns how many exchanges that made. */
    long exchangeFor(Duration time, DocumentSet set) throws InterruptedException, ExecutionException {
        long before = exchanges;
        long end = System.nanoTime() + time.toNanos();
        do {
            for (Document document : set.documents()) {
                exchange(document);
            }
        } while (System.nanoTime() < end);
        return exchanges - before;
    }

    void exchange(Document document) throws InterruptedException, ExecutionException {
        ContainerRequest request = new ContainerRequest(
                BASE, ECHO, "POST", Anonymous.INSTANCE, new MapPropertiesDelegate(), handler.getConfiguration());
        request.header("Host", "localhost")
                .header("User-Agent", "benchmark/1.0")
                .header("Accept", document.type());
        request.header("Content-Type", document.type())
                .header("Content-Length", Integer.toString(document.bytes().length));
        request.setEntityStream(new ByteArrayInputStream(document.bytes()));
        exchanges++;
        int status =
                handler.apply(request, OutputStream.nullOutputStream()).get().getStatus();
        if (status != 200) {
            throw new IllegalStateException("Status " + status);
        }
    }

    long exchanges() {
        return exchanges;
    }

    private enum Anonymous implements SecurityContext {
        INSTANCE;

        @Override
        public @Nullable Principal getUserPrincipal() {
            return null;
        }

        @Override
        public boolean isUserInRole(String role) {
            return false;
        }

        @Override
        public boolean isSecure() {
            return false;
        }

        @Override
        public @Nullable String getAuthenticationScheme() {
            return null;
        }
    }
}

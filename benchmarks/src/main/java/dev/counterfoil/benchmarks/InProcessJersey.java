package dev.counterfoil.benchmarks;

import dev.counterfoil.Counterfoil;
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
import java.util.concurrent.ExecutionException;
import org.glassfish.jersey.internal.MapPropertiesDelegate;
import org.glassfish.jersey.server.ApplicationHandler;
import org.glassfish.jersey.server.ContainerRequest;
import org.glassfish.jersey.server.ResourceConfig;
import org.jspecify.annotations.Nullable;

/** Jersey with no socket, echoing JSON. */
final class InProcessJersey {
    private static final URI BASE = URI.create("http://localhost/");
    private static final URI ECHO = BASE.resolve("echo?page=1");

    private final ApplicationHandler handler;
    private final byte[] body;
    private final String length;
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
    }

    InProcessJersey(ResourceConfig providers, byte[] body) {
        // Without this, Jersey would find Counterfoil by itself and add it to every contender.
        this.handler = new ApplicationHandler(providers
                .register(Echo.class)
                .property("jakarta.ws.rs.loadServices", false)
                .property("jersey.config.server.wadl.disableWadl", true));
        this.body = body;
        this.length = Integer.toString(body.length);
    }

    /** Returns a builder that keeps whole bodies and never drops a record. */
    static Counterfoil.Builder counterfoil(Tally tally) {
        return Counterfoil.builder()
                .sink(tally)
                .set("counterfoil.body.max-bytes", "64KiB")
                .set("counterfoil.queue.max-wait", "1m");
    }

    int exchange() throws InterruptedException, ExecutionException {
        ContainerRequest request = new ContainerRequest(
                BASE, ECHO, "POST", Anonymous.INSTANCE, new MapPropertiesDelegate(), handler.getConfiguration());
        request.header("Host", "localhost")
                .header("User-Agent", "benchmark/1.0")
                .header("Accept", MediaType.APPLICATION_JSON);
        request.header("Content-Type", MediaType.APPLICATION_JSON).header("Content-Length", length);
        request.setEntityStream(new ByteArrayInputStream(body));
        exchanges++;
        int status =
                handler.apply(request, OutputStream.nullOutputStream()).get().getStatus();
        if (status != 200) {
            throw new IllegalStateException("Status " + status);
        }
        return status;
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

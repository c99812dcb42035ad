package dev.counterfoil.conformance.jersey;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.server.filter.RolesAllowedDynamicFeature;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;

/** Serves the endpoints on the loopback port that its one argument names. */
public final class JerseyServer {
    private JerseyServer() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, ReflectiveOperationException {
        WeldContainer container = new Weld().skipShutdownHook().initialize();
        ResourceConfig application =
                new ResourceConfig().packages("dev.counterfoil.conformance").register(RolesAllowedDynamicFeature.class);
        HttpServer server = GrizzlyHttpServerFactory.createHttpServer(
                URI.create("http://127.0.0.1:" + arguments[0] + "/"), application, false);
        if (Boolean.getBoolean("conformance.virtual")) {
            Object threads =
                    Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null); // Since Java 21.
            server.getListener("grizzly").getTransport().setWorkerThreadPool((ExecutorService) threads);
        }
        server.getListener("grizzly").getKeepAlive().setMaxRequestsCount(-1); // Or some replies have another header.
        server.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.shutdownNow();
            container.shutdown();
        }));
        System.out.println("Jersey is ready");
        new CountDownLatch(1).await();
    }
}

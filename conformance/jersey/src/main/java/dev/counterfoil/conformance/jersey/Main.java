package dev.counterfoil.conformance.jersey;

import java.net.URI;
import java.util.concurrent.CountDownLatch;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;

/** Serves the endpoints on the loopback port that its one argument names. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        WeldContainer container = new Weld().skipShutdownHook().initialize();
        ResourceConfig application = new ResourceConfig().packages("dev.counterfoil.conformance");
        HttpServer server = GrizzlyHttpServerFactory.createHttpServer(URI.create("http://127.0.0.1:" + arguments[0] + "/"), application);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.shutdownNow();
            container.shutdown();
        }));
        System.out.println("Jersey is ready");
        new CountDownLatch(1).await();
    }
}

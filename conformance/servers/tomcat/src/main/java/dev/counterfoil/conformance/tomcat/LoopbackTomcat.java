package dev.counterfoil.conformance.tomcat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;

/** A Tomcat that listens on a loopback port, has no shutdown port, and knows two users. */
final class LoopbackTomcat {
    final Tomcat tomcat = new Tomcat();

    LoopbackTomcat(String port) throws IOException {
        tomcat.setBaseDir(Files.createDirectories(Path.of("tomcat", "webapps"))
                .toAbsolutePath()
                .resolve("..")
                .toString());
        tomcat.setPort(Integer.parseInt(port));
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        tomcat.getConnector().setProperty("maxKeepAliveRequests", "-1"); // Or each hundredth reply has another header.
        tomcat.getServer().setPort(-1);
        tomcat.setAddDefaultWebXmlToWebapp(false);
        for (String user : List.of("clerk", "cashier")) {
            tomcat.addUser(user, "Xk29plum");
            tomcat.addRole(user, "clerks");
        }
    }

    /** Serves the applications until the JVM is asked to stop. */
    void serve(Context... applications) throws LifecycleException, InterruptedException {
        tomcat.start();
        if (!Stream.of(applications)
                .allMatch(application -> application.getState().isAvailable())) {
            System.exit(1);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                tomcat.stop();
            } catch (LifecycleException e) {
                throw new IllegalStateException(e);
            }
        }));
        System.out.println("Tomcat is ready");
        new CountDownLatch(1).await();
    }
}

package dev.counterfoil.conformance.tomcat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.catalina.Context;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.LifecycleException;

/** Deploys a WAR, and reloads it whenever a file named {@code reload} appears. Takes the port and the WAR. */
public final class TomcatWithWar {
    private TomcatWithWar() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, LifecycleException {
        LoopbackTomcat server = new LoopbackTomcat(arguments[0]);
        Context application = server.tomcat.addWebapp("", arguments[1]);
        server.tomcat.getEngine().setBackgroundProcessorDelay(1);
        server.tomcat.getHost().addLifecycleListener(event -> {
            if (event.getType().equals(Lifecycle.PERIODIC_EVENT)
                    && Path.of("reload").toFile().delete()) {
                application.reload();
                System.out.println("Tomcat has reloaded");
            }
        });
        server.serve(application);
    }
}

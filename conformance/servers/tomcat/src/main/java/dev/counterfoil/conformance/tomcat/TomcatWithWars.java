package dev.counterfoil.conformance.tomcat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.servlets.DefaultServlet;
import org.apache.catalina.startup.Tomcat;

/** Deploys several WARs, each under its own name and with Tomcat's servlet for files. Takes the port and the WARs. */
public final class TomcatWithWars {
    private TomcatWithWars() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, LifecycleException {
        LoopbackTomcat server = new LoopbackTomcat(arguments[0]);
        server.serve(
                Stream.of(arguments).skip(1).map(war -> add(server.tomcat, war)).toArray(Context[]::new));
    }

    private static Context add(Tomcat tomcat, String war) {
        Context application =
                tomcat.addWebapp("/" + Path.of(war).getFileName().toString().replace(".war", ""), war);
        Tomcat.addServlet(application, "default", new DefaultServlet());
        application.addServletMapping("/", "default");
        return application;
    }
}

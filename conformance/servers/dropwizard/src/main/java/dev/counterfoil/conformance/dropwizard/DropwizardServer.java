package dev.counterfoil.conformance.dropwizard;

import io.dropwizard.core.Application;
import io.dropwizard.core.Configuration;
import io.dropwizard.core.setup.Environment;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.nio.file.Files;
import java.nio.file.Paths;

/** Serves one resource on the loopback port that its one argument names, with no admin port. */
public final class DropwizardServer extends Application<Configuration> {
    /** The resource. */
    @Path("/hello")
    public static class Hello {
        @GET
        public String hello() {
            return "hello";
        }
    }

    public static void main(String[] arguments) throws Exception {
        String yaml = """
                server:
                  applicationConnectors: [{type: http, bindHost: 127.0.0.1, port: %s}]
                  adminConnectors: []
                """.formatted(arguments[0]);
        new DropwizardServer()
                .run(
                        "server",
                        Files.writeString(Paths.get("dropwizard.yaml"), yaml).toString());
    }

    @Override
    public void run(Configuration configuration, Environment environment) {
        environment.jersey().register(Hello.class);
        environment.lifecycle().addServerLifecycleListener(server -> System.out.println("Jersey is ready"));
    }
}

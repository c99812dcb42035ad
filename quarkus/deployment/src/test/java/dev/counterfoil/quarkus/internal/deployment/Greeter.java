package dev.counterfoil.quarkus.internal.deployment;

import dev.counterfoil.cdi.Audited;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** The application that is edited while it runs. */
@Path("/greet")
public class Greeter {

    @POST
    @Audited("before")
    public String greet(String name) {
        return "Hello " + name;
    }
}

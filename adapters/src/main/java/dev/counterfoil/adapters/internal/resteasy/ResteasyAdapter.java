package dev.counterfoil.adapters.internal.resteasy;

import dev.counterfoil.internal.adapter.Adapter;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.adapter.Trail;
import jakarta.ws.rs.client.ClientBuilder;
import java.util.List;

/** The adapter for RESTEasy, as WildFly and Liberty have it. Liberty hides its classes, so it is not linked against. */
public final class ResteasyAdapter implements Adapter {
    @Override
    public Coverage coverage(Object featureContext) {

        // Without a servlet container, nothing sees the response's body.
        return isClassic(featureContext) && Libraries.has("jakarta.servlet.ServletContext")
                ? Coverage.WITH_PORTABLE_FILTERS
                : Coverage.NONE;
    }

    @Override
    public List<String> shortfalls() {
        return Libraries.has("jakarta.ws.rs.client.ClientBuilder") && Trail.auditsAllClients() && Clients.areResteasys()
                ? List.of("With RESTEasy, counterfoil.client.scope=all covers only MicroProfile clients: register"
                        + " dev.counterfoil.jaxrs.AuditFeature on each plain Client.")
                : List.of();
    }

    /** Holds the reference to JAX-RS. */
    private static final class Clients {
        static boolean areResteasys() {
            try {
                return isClassic(ClientBuilder.newBuilder());
            } catch (RuntimeException noImplementation) {
                return false;
            }
        }
    }

    private static boolean isClassic(Object part) {
        String name = part.getClass().getName();
        return name.contains("org.jboss.resteasy.") && !name.contains("org.jboss.resteasy.reactive.");
    }

    @Override
    public void attach(Object featureContext, Trail trail) {
        ResteasyExceptions.register(featureContext, trail);
    }
}

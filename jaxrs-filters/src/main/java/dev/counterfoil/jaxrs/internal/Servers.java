package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.cdi.internal.platform.Libraries;
import dev.counterfoil.jaxrs.internal.jersey.JerseyServer;
import jakarta.ws.rs.core.Configurable;
import jakarta.ws.rs.core.FeatureContext;

/** Chooses the adapter for a server. */
public final class Servers {
    private Servers() {}

    public static void register(FeatureContext context, Trail trail) {
        if (isJersey(context)) {
            JerseyServer.register(context, trail);
        } else if (!hasQuarkusExtension()) {
            context.register(new PortableFeature(trail));
        }
    }

    /** Asks the context, since a class on the class path does not say which runtime is running. */
    public static boolean isJersey(Configurable<?> context) {
        return context.getClass().getName().startsWith("org.glassfish.jersey.");
    }

    static boolean hasQuarkusExtension() {
        return Libraries.has("dev.counterfoil.quarkus.internal.ExchangeHandler");
    }
}

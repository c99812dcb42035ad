package dev.counterfoil.quarkus.internal.jaxrs;

import dev.counterfoil.adapters.internal.resteasy.ResteasyAdapter;
import dev.counterfoil.internal.adapter.Trail;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;
import org.jspecify.annotations.Nullable;

/**
 * Attaches the RESTEasy adapter, for mapped exceptions and problem details. That waits for the application's start:
 * Quarkus configures RESTEasy during static initialisation, when Counterfoil's settings and sinks are not ready.
 */
@Provider
@Singleton
@ConstrainedTo(RuntimeType.SERVER)
public class ResteasyFeature implements Feature {
    private volatile @Nullable FeatureContext server;

    @Override
    public boolean configure(FeatureContext context) {
        if (context.getConfiguration().getRuntimeType() == RuntimeType.CLIENT) {
            return false;
        }
        server = context;
        return true;
    }

    void attach(@Observes StartupEvent started) {
        FeatureContext context = server;
        if (context != null) {
            new ResteasyAdapter().attach(context, Trail.ofApplication());
        }
    }
}

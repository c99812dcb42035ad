package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.internal.diagnostics.Diagnostics;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Puts the portable filters on each resource method of a runtime that has no adapter. Quarkus finds it by its
 * annotation, as it does not load features as services.
 */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
public class PortableFeature implements DynamicFeature {
    private final Trail trail;
    private final AtomicBoolean warned = new AtomicBoolean();

    public PortableFeature() {
        this(Trail.found());
    }

    PortableFeature(Trail trail) {
        this.trail = trail;
    }

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        if (Servers.isJersey(context) || Servers.hasQuarkusExtension()) {
            return;
        }
        if (!warned.getAndSet(true)) {
            Diagnostics.warn(
                    "Counterfoil has no adapter for this runtime, so it misses response bodies, forms, streams and"
                            + " requests that end without a response filter. On Quarkus, add counterfoil-quarkus.");
        }
        PortableExchanges exchanges =
                new PortableExchanges(trail, resource.getResourceClass(), resource.getResourceMethod());
        context.register(new PortableExchanges.Opening(exchanges));
        context.register(new PortableExchanges.Admitting(exchanges));
    }
}

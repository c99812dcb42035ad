package dev.counterfoil.quarkus.internal.jaxrs;

import dev.counterfoil.internal.adapter.Trail;
import dev.counterfoil.jaxrs.internal.ServerSetup;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;

/** Puts the portable filters on each resource method. Quarkus loads no feature as a service. */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
public class ResourceFilters implements DynamicFeature {
    private final ServerSetup setup = new ServerSetup(Trail.ofApplication());

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        setup.configure(resource, context);
    }
}

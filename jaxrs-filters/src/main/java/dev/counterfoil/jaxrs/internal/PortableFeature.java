package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.internal.adapter.Adapter;
import dev.counterfoil.internal.adapter.Trail;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;

/** Puts the portable filters on a runtime that has no adapter, and that finds providers by their annotation, as Quarkus does. */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
public class PortableFeature implements DynamicFeature {
    private final ServerSetup setup = new ServerSetup(Trail.ofApplication());

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        if (setup.coverage(context) == Adapter.Coverage.NONE) {
            setup.configure(resource, context);
        }
    }
}

package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.internal.adapter.Adapter;
import dev.counterfoil.internal.adapter.Trail;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Registers with a JAX-RS server its adapter and, where that leaves work for them, the portable filters. */
@ConstrainedTo(RuntimeType.SERVER)
public final class ServerSetup implements DynamicFeature {
    private static final AtomicBoolean WARNED = new AtomicBoolean();

    private final Trail trail;
    private final List<Adapter> adapters = Adapter.all();

    public ServerSetup(Trail trail) {
        this.trail = trail;
    }

    public void attach(FeatureContext context) {
        if (coverage(context) != Adapter.Coverage.FULL) {
            context.register(this);
        }
        adapters.stream()
                .filter(adapter -> adapter.coverage(context) != Adapter.Coverage.NONE)
                .forEach(adapter -> adapter.attach(context, trail));
    }

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        if (coverage(context) == Adapter.Coverage.NONE
                && !WARNED.getAndSet(true)
                && adapters.stream().allMatch(adapter -> adapter.shortfalls().isEmpty())) {
            Trail.warn(
                    "Counterfoil has no adapter for this JAX-RS runtime, so it misses mapped exceptions and, outside a servlet"
                            + " container, response bodies, forms, streams and requests that end without a response filter."
                            + " On Quarkus, add counterfoil-quarkus. Elsewhere, use Jersey or RESTEasy, or keep the server's access log.");
        }
        Class<?> type = resource.getResourceClass();
        Method method = resource.getResourceMethod();
        trail.addRoute(PathTemplates.of(type, method));
        PortableFilters filters = new PortableFilters(trail, type, method);
        context.register(new PortableFilters.Outermost(filters));
        context.register(new PortableFilters.Innermost(filters));
    }

    Adapter.Coverage coverage(FeatureContext context) {
        return adapters.stream()
                .map(adapter -> adapter.coverage(context))
                .max(Comparator.naturalOrder())
                .orElse(Adapter.Coverage.NONE);
    }
}

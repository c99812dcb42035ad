package dev.counterfoil.jaxrs;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.adapter.Trail;
import dev.counterfoil.jaxrs.internal.ServerSetup;
import dev.counterfoil.jaxrs.internal.client.Clients;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import java.util.function.Supplier;

/**
 * Records every exchange of the JAX-RS server or client on which it is registered, with or without CDI.
 *
 * <p>Servers find it by themselves, and registering it there as well does no harm. A client, MicroProfile Rest Client
 * included, is audited if it is registered or {@code counterfoil.client.scope} is {@code all}, and then passes the request id on.
 */
public final class AuditFeature implements Feature {
    private static final String REGISTERED = AuditFeature.class.getName();

    /** Each server and client gets its own, so that one's closing does not end another's trail. */
    private final Supplier<Trail> trails;

    /** Creates a feature that writes to the CDI container's trail or, without a container, to one started for it. */
    public AuditFeature() {
        trails = Trail::ofApplication;
    }

    /** Creates a feature that writes to the given trail, which stays the caller's to close. */
    public AuditFeature(Counterfoil counterfoil) {
        Trail given = Trail.of(counterfoil);
        trails = () -> given;
    }

    @Override
    public boolean configure(FeatureContext context) {
        if (context.getConfiguration().getRuntimeType() == RuntimeType.CLIENT) {
            Clients.register(context, trails.get());
        } else if (context.getConfiguration().getProperty(REGISTERED) == null) {
            context.property(REGISTERED, true);
            new ServerSetup(trails.get()).attach(context);
        }
        return true;
    }
}

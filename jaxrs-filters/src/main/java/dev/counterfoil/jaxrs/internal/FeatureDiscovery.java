package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.internal.adapter.Trail;
import dev.counterfoil.jaxrs.AuditFeature;
import dev.counterfoil.platform.internal.CoreVersion;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;

/** Puts {@link AuditFeature} on every server, and on every client if the settings ask for that. Runtimes load it as a service. */
public final class FeatureDiscovery implements Feature {
    public FeatureDiscovery() {
        CoreVersion.requireNewerThanFirst();
    }

    @Override
    public boolean configure(FeatureContext context) {
        boolean wanted = context.getConfiguration().getRuntimeType() == RuntimeType.SERVER || Trail.auditsAllClients();
        if (wanted && !context.getConfiguration().isRegistered(AuditFeature.class)) {
            context.register(AuditFeature.class);
        }
        return wanted;
    }
}

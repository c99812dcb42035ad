package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.jaxrs.AuditFeature;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;

/** Puts the feature on every server. It is a class of its own because clients load services too. */
@ConstrainedTo(RuntimeType.SERVER)
public final class ServerDiscovery implements Feature {

    @Override
    public boolean configure(FeatureContext context) {
        boolean server = context.getConfiguration().getRuntimeType() == RuntimeType.SERVER;
        if (server && !context.getConfiguration().isRegistered(AuditFeature.class)) {
            context.register(AuditFeature.class);
        }
        return server;
    }
}

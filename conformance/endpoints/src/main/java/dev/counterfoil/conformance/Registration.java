package dev.counterfoil.conformance;

import dev.counterfoil.jaxrs.AuditFeature;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;

/** Registers the feature by hand, although every runtime also finds it. */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
public class Registration implements Feature {

    @Override
    public boolean configure(FeatureContext context) {
        return new AuditFeature().configure(context);
    }
}

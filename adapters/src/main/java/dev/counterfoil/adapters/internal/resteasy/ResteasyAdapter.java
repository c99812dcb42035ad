package dev.counterfoil.adapters.internal.resteasy;

import dev.counterfoil.internal.adapter.Adapter;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.adapter.Trail;

/** The adapter for RESTEasy, as WildFly and Liberty have it. Liberty hides its classes, so it is not linked against. */
public final class ResteasyAdapter implements Adapter {
    @Override
    public Coverage coverage(Object featureContext) {
        String name = featureContext.getClass().getName();
        boolean classic = name.startsWith("org.jboss.resteasy.") && !name.startsWith("org.jboss.resteasy.reactive.");
        // Without a servlet container, nothing sees the response's body.
        return classic && Libraries.has("jakarta.servlet.ServletContext")
                ? Coverage.WITH_PORTABLE_FILTERS
                : Coverage.NONE;
    }

    @Override
    public void attach(Object featureContext, Trail trail) {
        ResteasyExceptions.register(featureContext, trail);
    }
}

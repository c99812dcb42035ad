package dev.counterfoil.adapters.internal.jersey;

import dev.counterfoil.internal.adapter.Adapter;
import dev.counterfoil.internal.adapter.Trail;

/** The adapter for Jersey. */
public final class JerseyAdapter implements Adapter {
    /** Asks the context, since a class on the class path does not say which runtime is running. */
    @Override
    public Coverage coverage(Object featureContext) {
        return featureContext.getClass().getName().startsWith("org.glassfish.jersey.") ? Coverage.FULL : Coverage.NONE;
    }

    @Override
    public void attach(Object featureContext, Trail trail) {
        JerseyListener.register(featureContext, trail);
    }
}

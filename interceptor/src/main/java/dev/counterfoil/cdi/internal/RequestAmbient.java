package dev.counterfoil.cdi.internal;

import dev.counterfoil.internal.capture.Hooks;
import dev.counterfoil.internal.capture.Operation;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.ContextNotActiveException;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;

/** Keeps the current exchange in the request scope, on runtimes whose threads no adapter can follow. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init") // Injected.
public class RequestAmbient implements Hooks.Ambient {
    @Inject
    Slot slot;

    /** Until then no caller pays for the exception that an inactive scope throws. */
    private volatile boolean used;

    public void hold(Operation operation) {
        used = true;
        slot.set(operation);
    }

    @Override
    public @Nullable Operation current() {
        try {
            return used ? slot.get() : null;
        } catch (ContextNotActiveException outsideARequest) {
            return null;
        }
    }

    /** One request's exchange. */
    @RequestScoped
    public static class Slot {
        private volatile @Nullable Operation operation;

        @Nullable
        Operation get() {
            return operation;
        }

        void set(Operation current) {
            operation = current;
        }
    }
}

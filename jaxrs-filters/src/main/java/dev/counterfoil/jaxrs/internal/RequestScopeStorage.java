package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.internal.adapter.ExchangeStorage;
import dev.counterfoil.internal.adapter.IncomingExchange;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.ContextNotActiveException;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;

/** Keeps the current exchange in CDI's request scope, on runtimes whose threads no adapter can follow. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init") // Injected.
public class RequestScopeStorage implements ExchangeStorage {
    @Inject
    Slot slot;

    /** Until then no caller pays for the exception that an inactive scope throws. */
    private volatile boolean used;

    /** Keeps an exchange for the rest of its request, if a container is running. */
    static void hold(IncomingExchange exchange) {
        Instance<RequestScopeStorage> storage;
        try {
            storage = CDI.current().select(RequestScopeStorage.class);
        } catch (IllegalStateException notRunning) {
            return;
        }
        if (storage.isResolvable()) {
            storage.get().set(exchange);
        }
    }

    void set(IncomingExchange exchange) {
        used = true;
        slot.set(exchange);
    }

    @Override
    public @Nullable IncomingExchange current() {
        try {
            return used ? slot.get() : null;
        } catch (ContextNotActiveException outsideARequest) {
            return null;
        }
    }

    /** One request's exchange. */
    @RequestScoped
    public static class Slot {
        private volatile @Nullable IncomingExchange exchange;

        @Nullable
        IncomingExchange get() {
            return exchange;
        }

        void set(IncomingExchange current) {
            exchange = current;
        }
    }
}

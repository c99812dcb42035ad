package dev.counterfoil.internal.adapter;

import dev.counterfoil.internal.capture.context.Hooks;
import dev.counterfoil.internal.capture.context.Operation;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A CDI bean that knows the current exchange on a runtime where a request does not stay on one thread. */
public interface ExchangeStorage {
    @Nullable
    IncomingExchange current();

    /** Returns an executor for the current event loop and its request, if this runtime has them. */
    default Optional<Executor> eventLoop() {
        return Optional.empty();
    }

    /** Returns this storage as the engine takes it. */
    default Hooks.ContextStorage asHook() {
        return new Hooks.ContextStorage() {
            @Override
            public @Nullable Operation current() {
                IncomingExchange incoming = ExchangeStorage.this.current();
                return incoming == null ? null : incoming.exchange;
            }

            @Override
            public Optional<Executor> eventLoop() {
                return ExchangeStorage.this.eventLoop();
            }
        };
    }
}

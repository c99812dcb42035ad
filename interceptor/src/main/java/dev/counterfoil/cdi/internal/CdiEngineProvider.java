package dev.counterfoil.cdi.internal;

import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.engine.Engine;
import dev.counterfoil.internal.engine.EngineProvider;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.CDI;
import java.util.Optional;

/** Gives adapters the CDI container's Counterfoil. It is loaded without CDI too. */
public final class CdiEngineProvider implements EngineProvider {
    @Override
    public Optional<Engine> engine() {
        return Libraries.has("jakarta.enterprise.inject.spi.CDI") ? Lookup.engine() : Optional.empty();
    }

    /** Holds the references to CDI's classes. */
    private static final class Lookup {
        static Optional<Engine> engine() {
            Instance<AuditLifecycle> beans;
            try {
                beans = CDI.current().select(AuditLifecycle.class);
            } catch (IllegalStateException notRunning) {
                return Optional.empty();
            }
            if (!beans.isResolvable()) {
                Diagnostics.warn("CDI is running without Counterfoil's beans, so @Audited records nothing."
                        + " Turn bean discovery on or, in a test, add the extension CounterfoilBeans.");
                return Optional.empty();
            }
            return Optional.of(beans.get().engine());
        }
    }
}

package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.cdi.internal.Auditing;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.engine.Engine;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.CDI;
import java.util.Optional;

/** The CDI container, if one is running. Loaded only when its API is present. */
final class Container {
    private Container() {}

    static Optional<Engine> engine() {
        return bean(Auditing.class).map(Auditing::engine);
    }

    static <T> Optional<T> bean(Class<T> type) {
        Instance<T> beans;
        try {
            beans = CDI.current().select(type);
        } catch (IllegalStateException notRunning) {
            return Optional.empty();
        }
        if (!beans.isResolvable()) {
            Diagnostics.warn(
                    "CDI is running without Counterfoil's beans, so @Audited records nothing. Is discovery off?");
            return Optional.empty();
        }
        return Optional.of(beans.get());
    }
}

package dev.counterfoil.platform.internal;

import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.Scope;
import jakarta.enterprise.concurrent.spi.ThreadContextProvider;
import jakarta.enterprise.concurrent.spi.ThreadContextRestorer;
import jakarta.enterprise.concurrent.spi.ThreadContextSnapshot;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries the current operation onto the managed executors of Jakarta Concurrency. */
public final class JakartaPropagation implements ThreadContextProvider, Serializable {
    // Payara puts the providers themselves into each contextual proxy.
    private static final long serialVersionUID = 1L;

    @Override
    public ThreadContextSnapshot currentContext(Map<String, String> properties) {
        return new JakartaSnapshot(Scope.current());
    }

    @Override
    public ThreadContextSnapshot clearedContext(Map<String, String> properties) {
        return new JakartaSnapshot(null);
    }

    @Override
    public String getThreadContextType() {
        return "Counterfoil";
    }

    private static final class JakartaSnapshot extends CapturedOperation implements ThreadContextSnapshot {
        private static final long serialVersionUID = 1L;

        JakartaSnapshot(@Nullable Operation operation) {
            super(operation);
        }

        @Override
        public ThreadContextRestorer begin() {
            return enter()::close;
        }
    }
}

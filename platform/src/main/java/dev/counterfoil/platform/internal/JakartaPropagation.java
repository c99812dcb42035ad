package dev.counterfoil.platform.internal;

import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.Scope;
import jakarta.enterprise.concurrent.spi.ThreadContextProvider;
import jakarta.enterprise.concurrent.spi.ThreadContextSnapshot;
import java.util.Map;

/** Carries the current operation onto the managed executors of Jakarta Concurrency. */
public final class JakartaPropagation implements ThreadContextProvider {

    @Override
    public ThreadContextSnapshot currentContext(Map<String, String> properties) {
        Operation operation = Scope.current();
        return () -> Scope.enter(operation)::close;
    }

    @Override
    public ThreadContextSnapshot clearedContext(Map<String, String> properties) {
        return () -> Scope.enter(null)::close;
    }

    @Override
    public String getThreadContextType() {
        return "Counterfoil";
    }
}

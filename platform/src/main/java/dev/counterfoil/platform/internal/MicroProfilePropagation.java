package dev.counterfoil.platform.internal;

import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.Scope;
import java.util.Map;
import org.eclipse.microprofile.context.spi.ThreadContextProvider;
import org.eclipse.microprofile.context.spi.ThreadContextSnapshot;

/** Carries the current operation onto the managed executors of MicroProfile Context Propagation. */
public final class MicroProfilePropagation implements ThreadContextProvider {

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

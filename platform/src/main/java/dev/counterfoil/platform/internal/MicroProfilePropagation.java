package dev.counterfoil.platform.internal;

import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.Scope;
import java.util.Map;
import org.eclipse.microprofile.context.spi.ThreadContextController;
import org.eclipse.microprofile.context.spi.ThreadContextProvider;
import org.eclipse.microprofile.context.spi.ThreadContextSnapshot;
import org.jspecify.annotations.Nullable;

/** Carries the current operation onto the managed executors of MicroProfile Context Propagation. */
public final class MicroProfilePropagation implements ThreadContextProvider {

    @Override
    public ThreadContextSnapshot currentContext(Map<String, String> properties) {
        return new MicroProfileSnapshot(Scope.current());
    }

    @Override
    public ThreadContextSnapshot clearedContext(Map<String, String> properties) {
        return new MicroProfileSnapshot(null);
    }

    @Override
    public String getThreadContextType() {
        return "Counterfoil";
    }

    private static final class MicroProfileSnapshot extends CapturedOperation implements ThreadContextSnapshot {
        private static final long serialVersionUID = 1L;

        MicroProfileSnapshot(@Nullable Operation operation) {
            super(operation);
        }

        @Override
        public ThreadContextController begin() {
            return enter()::close;
        }
    }
}

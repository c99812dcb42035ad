package dev.counterfoil.platform.internal;

import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.Scope;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The operation that a thread worked for when its context was captured. A contextual proxy can be serialised with its
 * context, and then belongs to no operation.
 */
abstract class CapturedOperation implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Operation operation;

    CapturedOperation(@Nullable Operation operation) {
        this.operation = operation;
    }

    final Scope enter() {
        return Scope.enter(operation);
    }
}

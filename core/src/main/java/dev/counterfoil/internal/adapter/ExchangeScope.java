package dev.counterfoil.internal.adapter;

import dev.counterfoil.internal.capture.context.Scope;

/** The period for which a thread works for an exchange, so that its calls and log lines are linked to that. */
public final class ExchangeScope implements AutoCloseable {
    private final Scope scope;

    ExchangeScope(Scope scope) {
        this.scope = scope;
    }

    /** Ends the period, and any left open inside it. Does nothing on another thread, or a second time. */
    @Override
    public void close() {
        scope.close();
    }
}

package dev.counterfoil.adapters.internal.servlet;

import dev.counterfoil.internal.adapter.ExchangeScope;
import dev.counterfoil.internal.adapter.IncomingExchange;

/** Runs the application's callbacks, which the container calls on threads of its own, as part of their exchange. */
final class Callbacks {
    /** A callback, with the exception that it declares. */
    interface Callback<E extends Exception> {
        void run() throws E;
    }

    private Callbacks() {}

    static <E extends Exception> void within(IncomingExchange exchange, Callback<E> callback) throws E {
        ExchangeScope scope = exchange.enter();
        try {
            callback.run();
        } catch (Throwable thrown) {
            exchange.onFailure(thrown);
            throw thrown;
        } finally {
            scope.close();
        }
    }
}

package dev.counterfoil.cli.internal.query;

import java.util.function.Consumer;

/** Counts results up to the most that were asked for. */
public final class Limit {
    private long left;

    public Limit(long most) {
        left = most;
    }

    /** Counts one more result, and returns whether it is still within the limit. */
    public boolean take() {
        boolean within = !isReached();
        left -= within ? 1 : 0;
        return within;
    }

    public boolean isReached() {
        return left == 0;
    }

    /** Returns a consumer that drops whatever is past the limit. */
    public <T> Consumer<T> on(Consumer<T> results) {
        return result -> {
            if (take()) {
                results.accept(result);
            }
        };
    }
}

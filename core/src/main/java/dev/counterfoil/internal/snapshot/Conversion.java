package dev.counterfoil.internal.snapshot;

import org.jspecify.annotations.Nullable;

/** Gives the value that is recorded in place of another. It may run the application's code, and so may fail. */
@FunctionalInterface
public interface Conversion {

    /** Returns another value, a {@link Mark}, or the very same object to leave it as it is. */
    @Nullable
    Object apply(Object value) throws Exception;
}

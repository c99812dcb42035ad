package dev.counterfoil.cli.internal.source;

import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The source {@code -}. Reading it waits by itself, and its end is final. */
final class StandardInput implements FileSequence {
    private @Nullable InputStream unread;

    StandardInput(InputStream in) {
        unread = in;
    }

    @Override
    public @Nullable InputStream openNext() {
        InputStream in = unread;
        unread = null;
        return in;
    }

    @Override
    public String name() {
        return "standard input";
    }

    @Override
    public boolean mayGrow() {
        return false;
    }
}

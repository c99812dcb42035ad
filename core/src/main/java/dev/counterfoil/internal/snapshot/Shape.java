package dev.counterfoil.internal.snapshot;

import org.jspecify.annotations.Nullable;

/**
 * All that is known of a class. Its conversions are tried in the order given here.
 *
 * @param masked whether every value of it is hidden
 * @param content opens an {@code Optional} or a lazily loaded object
 */
record Shape(
        boolean masked,
        @Nullable Conversion content,
        @Nullable Conversion renderer,
        @Nullable Conversion adapter,
        Form form) {

    static Shape of(Form form) {
        return new Shape(false, null, null, null, form);
    }

    boolean converts() {
        return content != null || renderer != null || adapter != null;
    }
}

package dev.counterfoil.internal.snapshot;

import org.jspecify.annotations.Nullable;

/**
 * How the values of one class are converted and written. Its conversions are tried in the order given here.
 *
 * @param masked whether every value of it is hidden
 * @param content opens an {@code Optional}, a view or a lazily loaded object
 */
record TypeDescriptor(
        boolean masked,
        @Nullable Conversion content,
        @Nullable Conversion renderer,
        @Nullable Conversion adapter,
        Representation representation) {

    static TypeDescriptor of(Representation representation) {
        return new TypeDescriptor(false, null, null, null, representation);
    }

    boolean converts() {
        return content != null || renderer != null || adapter != null;
    }
}

package dev.counterfoil.internal.snapshot;

import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import java.util.List;

/** The keys of value snapshots. */
public final class SnapshotKeys {
    /** Levels of objects and arrays kept in one value. */
    public static final Key<Integer> MAX_DEPTH = Key.of("counterfoil.value.max-depth", "8", Format.number(1, 64));

    /** Items kept of each collection, array or map. */
    public static final Key<Integer> MAX_ITEMS =
            Key.of("counterfoil.value.max-items", "100", Format.number(1, 1_000_000));

    /** Characters kept of each string. */
    public static final Key<Integer> MAX_LENGTH =
            Key.of("counterfoil.value.max-length", "2048", Format.number(1, 1 << 24));

    /** Bytes of JSON kept of a result, or of a call's arguments together. */
    public static final Key<Long> MAX_BYTES = Key.of("counterfoil.value.max-bytes", "16384", Format.size(64, 1 << 24));

    public static final List<Key<?>> ALL = List.of(MAX_DEPTH, MAX_ITEMS, MAX_LENGTH, MAX_BYTES);

    private SnapshotKeys() {}
}

package dev.counterfoil.internal.snapshot;

import dev.counterfoil.internal.config.Settings;

/** How much of a value is kept; see {@link SnapshotKeys}. */
record Limits(int depth, int items, int length, int bytes) {

    static Limits from(Settings settings) {
        return new Limits(
                settings.get(SnapshotKeys.MAX_DEPTH),
                settings.get(SnapshotKeys.MAX_ITEMS),
                settings.get(SnapshotKeys.MAX_LENGTH),
                Math.toIntExact(settings.get(SnapshotKeys.MAX_BYTES)));
    }
}

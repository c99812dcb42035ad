package dev.counterfoil.cli.internal.erase;

import dev.counterfoil.internal.json.JsonValue;

/** Decides which records an erasure takes. It learns from what it reads, so the records are read in passes. */
public interface RecordSelector {
    /** Returns whether a record is to go, as far as is known by now. */
    boolean covers(JsonValue record);

    /** Ends a pass over the records, and returns whether another could find more. */
    boolean needsAnotherPass();
}

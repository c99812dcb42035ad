package dev.counterfoil.internal.delivery;

import org.jspecify.annotations.Nullable;

/**
 * How one sink is doing.
 *
 * @param written records that it accepted
 * @param dropped records that it will never get, for lack of room or because it rejected them
 * @param failed records in writes that failed, counted at each attempt
 * @param lag records that wait for it
 * @param failure why its last write failed; null while it works
 * @param fromJournal whether its backlog is safe in the journal
 */
public record SinkStatus(
        String name,
        long written,
        long dropped,
        long failed,
        long lag,
        @Nullable String failure,
        boolean fromJournal) {}

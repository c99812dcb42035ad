package dev.counterfoil.internal.delivery.workers;

import org.jspecify.annotations.Nullable;

/**
 * One sink's counters and failure, at one moment.
 *
 * @param written records that it accepted
 * @param dropped records that it will never get, for lack of room or because it rejected them
 * @param failed records in writes that failed, counted at each attempt
 * @param lag records that wait for it
 * @param failure why its last write failed; null while it works
 * @param unsupported what its destination is, if the sink can never write to such a one; else null
 * @param fromJournal whether its backlog is safe in the journal
 */
public record SinkStatus(
        String name,
        long written,
        long dropped,
        long failed,
        long lag,
        @Nullable String failure,
        @Nullable String unsupported,
        boolean fromJournal) {

    /** A sink that is fed from the journal can be away for hours at no risk, as long as it can come back. */
    public boolean putsRecordsAtRisk() {
        return failure != null && (!fromJournal || unsupported != null);
    }
}

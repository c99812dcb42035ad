package dev.counterfoil.internal.delivery.queue;

import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.SystemRecords;
import java.time.Duration;
import java.util.Optional;

/** Turns a rising count of dropped records into {@code gap} records. For one thread at a time. */
public final class GapReporter {
    private static final Duration INTERVAL = Duration.ofSeconds(1);

    private final SystemRecords systemRecords;
    private final String reason;
    private Deadline next = Deadline.after(Duration.ZERO);
    private long reported;

    public GapReporter(SystemRecords systemRecords, String reason) {
        this.systemRecords = systemRecords;
        this.reason = reason;
    }

    /** Returns a record for the drops not yet reported: under pressure once a second, and at once when it is over. */
    public Optional<QueueEntry<EncodedRecord>> report(long droppedInAll, boolean idle) {
        if (droppedInAll == reported || !(idle || next.passed())) {
            return Optional.empty();
        }
        long dropped = droppedInAll - reported;
        reported = droppedInAll;
        next = Deadline.after(INTERVAL);
        EncodedRecord gap = systemRecords.gap(dropped, reason);
        return Optional.of(new QueueEntry<>(gap, gap.weight(), null, dropped));
    }
}

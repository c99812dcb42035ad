package dev.counterfoil.internal.delivery;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.SystemRecords;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The worker that feeds a sink from a queue in memory. */
final class DirectWorker extends QueuedWorker {
    static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);

    private static final Duration LINGER = Duration.ofMillis(2);

    private final AuditSink sink;
    private long rejectedWork;

    DirectWorker(AuditSink sink, long capacity, SystemRecords systemRecords) {
        super(sink.name(), LONGEST_PAUSE, capacity, LINGER, systemRecords);
        this.sink = sink;
    }

    @Override
    void deliver(List<QueueEntry<EncodedRecord>> batch) throws InterruptedException {
        write(sink, records(batch), (suspects, count, reason) -> {
            // A gap record for a rejected gap record would go on for ever.
            long work = suspects.stream()
                    .filter(record -> !record.field("counterfoil.kind").equals(Optional.of(Kind.GAP.text())))
                    .count();
            rejectedWork += Math.min(count, work);
        });
    }

    @Override
    long missing() {
        return super.missing() + rejectedWork;
    }
}

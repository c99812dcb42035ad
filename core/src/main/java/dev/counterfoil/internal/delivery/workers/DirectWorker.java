package dev.counterfoil.internal.delivery.workers;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.delivery.queue.QueueEntry;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.SystemRecords;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The worker that feeds a sink from a queue in memory. */
sealed class DirectWorker extends QueuedWorker permits DurableSinkWorker {
    static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);

    private final AuditSink sink;
    private long rejectedWork;

    DirectWorker(AuditSink sink, long capacity, SystemRecords systemRecords) {
        this(sink, LONGEST_PAUSE, capacity, systemRecords);
    }

    DirectWorker(AuditSink sink, Duration longestPause, long capacity, SystemRecords systemRecords) {
        super(sink.name(), longestPause, capacity, systemRecords);
        this.sink = sink;
    }

    @Override
    void deliver(List<QueueEntry<EncodedRecord>> batch) throws InterruptedException {
        send(records(batch));
    }

    /** Writes records until the sink has answered for each, and returns those that it may have rejected. */
    final List<EncodedRecord> send(List<EncodedRecord> records) throws InterruptedException {
        List<EncodedRecord> refused = new ArrayList<>();
        write(sink, records, (suspects, count, reason) -> {
            // A gap record for a rejected gap record would go on for ever.
            long work = suspects.stream()
                    .filter(record -> !record.field("counterfoil.kind").equals(Optional.of(Kind.GAP.text())))
                    .count();
            rejectedWork += Math.min(count, work);
            refused.addAll(suspects);
        });
        return refused;
    }

    @Override
    long missing() {
        return super.missing() + rejectedWork;
    }
}

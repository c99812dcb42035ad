package dev.counterfoil.internal.delivery;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Notices;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Feeds a sink from memory. */
final class SinkLane extends QueuedLane {
    static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);

    private static final Duration LINGER = Duration.ofMillis(2);

    private final AuditSink sink;
    private long rejectedWork;

    SinkLane(AuditSink sink, long capacity, Notices notices) {
        super(sink.name(), LONGEST_PAUSE, capacity, LINGER, notices);
        this.sink = sink;
    }

    @Override
    void deliver(List<Parcel<EncodedRecord>> batch) throws InterruptedException {
        write(sink, records(batch), (record, reason) -> {
            // A gap record for a rejected gap record would go on for ever.
            if (!record.field("counterfoil.kind").equals(Optional.of(Kind.GAP.text()))) {
                rejectedWork++;
            }
        });
    }

    @Override
    long missing() {
        return super.missing() + rejectedWork;
    }
}

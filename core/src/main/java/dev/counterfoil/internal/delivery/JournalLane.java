package dev.counterfoil.internal.delivery;

import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.Notices;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Feeds the journal. Whoever arrives during one sync shares the next: that is the group commit. */
final class JournalLane extends QueuedLane {
    private static final Duration LONGEST_PAUSE = Duration.ofMillis(500);
    private static final Duration LINGER = Duration.ofMillis(2);

    private final Store store;
    private final Runnable onAppend;
    private Deadline nextMaintenance = Deadline.after(TICK);
    private volatile boolean unwritable;

    JournalLane(Store store, long capacity, Notices notices, Runnable onAppend) {
        super(Delivery.JOURNAL, LONGEST_PAUSE, capacity, LINGER, notices);
        this.store = store;
        this.onAppend = onAppend;
    }

    /** Tells whether the last append failed, so that durable work can be refused without a wait. */
    boolean isUnwritable() {
        return unwritable;
    }

    @Override
    void deliver(List<Parcel<EncodedRecord>> batch) throws InterruptedException {
        List<EncodedRecord> records = records(batch);
        boolean force = batch.stream().anyMatch(parcel -> parcel.stored() != null);
        persist(records.size(), () -> {
            try {
                store.append(records, force);
                unwritable = false;
            } catch (IOException | RuntimeException e) {
                unwritable = true;
                batch.forEach(parcel -> parcel.fail("the journal cannot be written"));
                throw e;
            }
        });
        written.addAndGet(records.size());
        batch.forEach(Parcel::succeed);
        onAppend.run();
    }

    @Override
    void maintain() {
        if (nextMaintenance.passed() && !isStopping()) {
            nextMaintenance = Deadline.after(TICK);
            if (tryOnce(0, store::maintain)) {
                recovered();
            }
            onAppend.run();
        }
    }
}

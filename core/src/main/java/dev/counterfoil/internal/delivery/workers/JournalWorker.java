package dev.counterfoil.internal.delivery.workers;

import dev.counterfoil.internal.delivery.queue.Deadline;
import dev.counterfoil.internal.delivery.queue.QueueEntry;
import dev.counterfoil.internal.delivery.sink.JournalStore;
import dev.counterfoil.internal.delivery.sink.SinkNames;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.SystemRecords;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** The worker that appends to the journal. Records that arrive during one sync share the next (group commit). */
final class JournalWorker extends QueuedWorker {
    private static final Duration LONGEST_PAUSE = Duration.ofMillis(500);

    private final JournalStore store;
    private final Runnable onAppend;
    private Deadline nextMaintenance = Deadline.after(TICK);
    private volatile boolean unwritable;

    JournalWorker(JournalStore store, long capacity, SystemRecords systemRecords, Runnable onAppend) {
        super(SinkNames.JOURNAL, LONGEST_PAUSE, capacity, systemRecords);
        this.store = store;
        this.onAppend = onAppend;
    }

    /** Tells whether the last append failed, so that durable work can be refused without a wait. */
    boolean isUnwritable() {
        return unwritable;
    }

    @Override
    void deliver(List<QueueEntry<EncodedRecord>> batch) throws InterruptedException {
        List<EncodedRecord> records = records(batch);
        boolean force = batch.stream().anyMatch(entry -> entry.stored() != null);
        retryWithBackoff(records.size(), () -> {
            try {
                store.append(records, force);
                unwritable = false;
            } catch (IOException | RuntimeException e) {
                unwritable = true;
                batch.forEach(entry -> entry.fail("the journal cannot be written"));
                throw e;
            }
        });
        written.addAndGet(records.size());
        batch.forEach(QueueEntry::succeed);
        onAppend.run();
    }

    @Override
    void maintain() {
        if (nextMaintenance.passed() && !isStopping()) {
            nextMaintenance = Deadline.after(TICK);
            if (tryOnce(0, store::maintain).isEmpty()) {
                recovered();
            }
            onAppend.run();
        }
    }
}

package dev.counterfoil.internal.delivery.workers;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.delivery.queue.Deadline;
import dev.counterfoil.internal.delivery.sink.JournalStore;
import dev.counterfoil.internal.record.EncodedRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** The worker that feeds a sink from the journal, so that an outage or a restart loses nothing. */
final class CursorWorker extends SinkWorker {
    private static final int BATCH_BYTES = 512 * 1024;
    private static final long FLUSH_POLL_MILLIS = 5;

    private final AuditSink sink;
    private final JournalStore.Cursor cursor;
    private final Semaphore appended = new Semaphore(0);

    CursorWorker(AuditSink sink, JournalStore.Cursor cursor) {
        super(sink.name(), DirectWorker.LONGEST_PAUSE);
        this.sink = sink;
        this.cursor = cursor;
    }

    @Override
    boolean step() throws InterruptedException {
        boolean stopping = isStopping();
        List<EncodedRecord> batch = new ArrayList<>();
        appended.drainPermits();
        retryWithBackoff(0, () -> batch.addAll(cursor.read(BATCH_BYTES)));
        if (batch.isEmpty()) {
            recovered();
            if (!stopping && !isStopping()) {
                appended.tryAcquire(TICK.toNanos(), TimeUnit.NANOSECONDS);
            }
            return !stopping;
        }
        write(sink, batch, (suspects, count, reason) -> {
            for (EncodedRecord record : suspects) {
                cursor.setAside(record, reason);
            }
        });
        retryWithBackoff(0, cursor::acknowledge);
        return true;
    }

    @Override
    long dropBacklog() {
        return 0; // It waits in the journal for the next start.
    }

    @Override
    void wake() {
        if (appended.availablePermits() == 0) {
            appended.release();
        }
    }

    @Override
    boolean flush(Deadline deadline) throws InterruptedException {
        // Read in this order, the two can only overstate what is owed.
        long owed = cursor.lag();
        long target = settled() + owed;
        while (cursor.lag() > 0 && settled() < target) {
            if (deadline.passed()) {
                return false;
            }
            Thread.sleep(FLUSH_POLL_MILLIS);
        }
        return true;
    }

    @Override
    SinkStatus status() {
        return status(0, cursor.lag(), true);
    }

    private long settled() {
        return written.get() + rejected.get();
    }
}

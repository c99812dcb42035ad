package dev.counterfoil.internal.delivery.workers;

import dev.counterfoil.internal.delivery.queue.Batch;
import dev.counterfoil.internal.delivery.queue.BoundedQueue;
import dev.counterfoil.internal.delivery.queue.Deadline;
import dev.counterfoil.internal.delivery.queue.GapReporter;
import dev.counterfoil.internal.delivery.queue.QueueEntry;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.SystemRecords;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A worker that is fed from memory. What does not fit is dropped, and this destination alone gets the {@code gap} record. */
abstract sealed class QueuedWorker extends SinkWorker permits DirectWorker, JournalWorker {
    private final BoundedQueue<EncodedRecord> queue;
    private final GapReporter gaps;
    private volatile boolean ending;

    QueuedWorker(String name, Duration longestPause, long capacity, SystemRecords systemRecords) {
        super(name, longestPause);
        queue = new BoundedQueue<>(capacity, Duration.ZERO); // The writers have lingered already.
        gaps = new GapReporter(systemRecords, "the sink " + name + " could not keep up, or rejected them");
    }

    /** Delivers a batch, and returns when the destination has it. */
    abstract void deliver(List<QueueEntry<EncodedRecord>> batch) throws InterruptedException;

    /** Does whatever is due between batches. */
    void maintain() throws InterruptedException {}

    /** Delivers whatever comes after the last batch. */
    void finish() throws InterruptedException {}

    final boolean offer(QueueEntry<EncodedRecord> entry) {
        boolean accepted = queue.offer(entry, () -> 0);
        if (!accepted) {
            diagnostics.warnSparingly(
                    "behind",
                    () -> "The sink " + name + " is too far behind, and loses records. Gap records count them."
                            + " Record less, or mend its destination. With journal in counterfoil.sinks, remote sinks"
                            + " keep their backlog on the disk.");
        }
        return accepted;
    }

    final int addWhileRoom(List<QueueEntry<EncodedRecord>> entries) {
        return queue.addWhileRoom(entries);
    }

    /** Says that only the records that end the trail will follow. They are taken even if the queue is full. */
    final void beginLastRecords() {
        queue.liftBound();
        ending = true;
    }

    final boolean awaitRoom(long bytes, Duration timeout) {
        return queue.awaitRoom(bytes, timeout.toNanos());
    }

    /** Returns how many records this destination is to be told it lacks. */
    long missing() {
        return queue.missing();
    }

    @Override
    final boolean step() throws InterruptedException {
        boolean stopping = isStopping();
        Batch<EncodedRecord> taken = queue.take(TICK);
        List<QueueEntry<EncodedRecord>> batch = taken.entries();
        if (ending) {
            deliverGap(true); // Before the stop record, which a reader takes for the end.
        }
        if (!batch.isEmpty()) {
            deliver(batch);
        }
        deliverGap(queue.depth() == batch.size());
        queue.done(taken);
        maintain();
        if (stopping && batch.isEmpty()) {
            finish();
            return false;
        }
        return true;
    }

    private void deliverGap(boolean atOnce) throws InterruptedException {
        Optional<QueueEntry<EncodedRecord>> gap = gaps.report(missing(), atOnce);
        if (gap.isPresent()) {
            deliver(List.of(gap.get()));
        }
    }

    @Override
    final long dropBacklog() {
        return queue.dropBacklog();
    }

    @Override
    final void wake() {
        if (isStopping()) {
            queue.close();
        }
    }

    @Override
    final boolean flush(Deadline deadline) throws InterruptedException {
        return queue.awaitDone(deadline);
    }

    @Override
    final SinkStatus status() {
        return status(queue.refused(), queue.depth(), false);
    }

    static List<EncodedRecord> records(List<QueueEntry<EncodedRecord>> batch) {
        List<EncodedRecord> records = new ArrayList<>(batch.size());
        batch.forEach(entry -> records.add(entry.content()));
        return records;
    }
}

package dev.counterfoil.internal.delivery.queue;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A queue bounded in bytes, for many producers. Consumers take batches, and are done with them in the same order. A
 * batch counts against the bound until then.
 *
 * <p>Waking a thread costs more than encoding a record, so the consumer lingers after each batch, and after the
 * first entry that ends a quiet time. Producers cut that short only when a batch has filled, or when one of them waits
 * for its entry to be stored. While an earlier entry is being stored, even that is no reason: the later ones would only wait
 * further on, so they are gathered here and share one wake-up and one sync (group commit).
 */
public final class BoundedQueue<T> {
    public static final long MAX_BATCH_BYTES = 512 * 1024;

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition work = lock.newCondition();
    private final Condition progress = lock.newCondition();
    private final Deque<QueueEntry<T>> waiting = new ArrayDeque<>();
    private final long capacity;
    private final long batchBytes;
    private final long lingerNanos;

    private long bytes;
    private long waitingBytes;
    private long batches;
    private long accepted;
    private long finished;
    private long refused;
    private long missing;
    /** How many entries had been accepted when the bound was lifted. */
    private long acceptedWithinBound = Long.MAX_VALUE;

    private boolean urgent;

    /** Whether the consumer waits to be told of the next entry. */
    private boolean idle;

    /** Whether somebody waits for one of the waiting entries to be stored. */
    private boolean awaited;

    /** Completes when the last such entry that was taken has been stored. */
    private CompletableFuture<@Nullable Void> storing = CompletableFuture.completedFuture(null);

    private boolean shedding;
    private boolean closed;

    public BoundedQueue(long capacity, Duration linger) {
        this(capacity, Math.min(MAX_BATCH_BYTES, capacity / 4), linger);
    }

    public BoundedQueue(long capacity, long batchBytes, Duration linger) {
        this.capacity = capacity;
        this.batchBytes = batchBytes;
        this.lingerNanos = linger.toNanos();
    }

    /**
     * Adds an entry, or counts it as refused. Once one wait has been in vain, nobody waits again until the queue has
     * drained, so a stuck sink delays the application once and not on every request.
     */
    public boolean offer(QueueEntry<T> entry, LongSupplier maxWaitNanos) {
        lock.lock();
        try {
            if (!hasRoomFor(entry.bytes()) && !shedding) {
                long wait = maxWaitNanos.getAsLong();
                shedding = wait > 0 && !awaitRoom(entry.bytes(), wait);
            }
            if (closed || !hasRoomFor(entry.bytes())) {
                refuse(entry);
                return false;
            }
            add(entry);
            return true;
        } finally {
            lock.unlock();
        }
    }

    /** Adds entries while they fit, and returns how many did. The consumer sees them together, so they can share a sync. */
    public int addWhileRoom(List<QueueEntry<T>> entries) {
        lock.lock();
        try {
            int added = 0;
            while (added < entries.size()
                    && !closed
                    && hasRoomFor(entries.get(added).bytes())) {
                add(entries.get(added++));
            }
            return added;
        } finally {
            lock.unlock();
        }
    }

    /** Waits until an entry of this size would fit, and tells whether it would. */
    public boolean awaitRoom(long size, long timeoutNanos) {
        lock.lock();
        try {
            long remaining = timeoutNanos;
            while (!hasRoomFor(size) && !closed && remaining > 0) {
                hurry();
                remaining = progress.awaitNanos(remaining);
            }
            return hasRoomFor(size);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            lock.unlock();
        }
    }

    /** Returns the next batch, which is empty if the time passed or the queue is closed and drained. */
    public Batch<T> take(Duration timeout) throws InterruptedException {
        lock.lock();
        try {
            linger();
            if (waiting.isEmpty()) {
                awaitEntry(timeout);
                if (!waiting.isEmpty()) {
                    linger();
                }
            }
            return nextBatch();
        } finally {
            lock.unlock();
        }
    }

    /** Returns a full batch if one is waiting. It is for further consumers, beside the one that calls {@link #take}. */
    public Optional<Batch<T>> takeIfFull() {
        lock.lock();
        try {
            return waitingBytes >= batchBytes ? Optional.of(nextBatch()) : Optional.empty();
        } finally {
            lock.unlock();
        }
    }

    /** Gives back the room of a batch that has been passed on. */
    public void done(Batch<T> batch) {
        lock.lock();
        try {
            for (QueueEntry<T> entry : batch.entries()) {
                bytes -= entry.bytes();
            }
            finished += batch.entries().size();
            shedding &= bytes > capacity / 4;
            progress.signalAll();
        } finally {
            lock.unlock();
        }
    }

    /** Waits until the consumer is done with everything accepted so far. */
    public boolean awaitDone(Deadline deadline) throws InterruptedException {
        lock.lock();
        try {
            long target = accepted;
            while (finished < target && !deadline.passed()) {
                hurry();
                progress.awaitNanos(deadline.remainingNanos());
            }
            return finished >= target;
        } finally {
            lock.unlock();
        }
    }

    /** Lifts the bound for the few entries that end a trail, which a backlog must not crowd out. */
    public void liftBound() {
        lock.lock();
        try {
            acceptedWithinBound = accepted;
        } finally {
            lock.unlock();
        }
    }

    /** Refuses the waiting entries that came before the bound was lifted, and returns how many they were. */
    public long dropBacklog() {
        lock.lock();
        try {
            long backlog = Math.max(0, waiting.size() - Math.max(0, accepted - acceptedWithinBound));
            for (long i = 0; i < backlog; i++) {
                QueueEntry<T> entry = removeFirst();
                bytes -= entry.bytes();
                finished++;
                refuse(entry);
                entry.fail("Counterfoil has stopped");
            }
            return backlog;
        } finally {
            lock.unlock();
        }
    }

    /** Refuses further entries. Those already here can still be taken. */
    public void close() {
        lock.lock();
        try {
            closed = true;
            work.signal();
            progress.signalAll();
        } finally {
            lock.unlock();
        }
    }

    /** Returns how many entries were accepted and are not done. */
    public long depth() {
        return read(() -> accepted - finished);
    }

    public long refused() {
        return read(() -> refused);
    }

    /** Returns how many records the refused entries stood for. */
    public long missing() {
        return read(() -> missing);
    }

    private void awaitEntry(Duration timeout) throws InterruptedException {
        idle = true;
        try {
            for (long left = timeout.toNanos(); waiting.isEmpty() && !closed && left > 0; ) {
                left = work.awaitNanos(left);
            }
        } finally {
            idle = false;
        }
    }

    private void linger() throws InterruptedException {
        for (long left = lingerNanos; !urgent && !closed && left > 0; ) {
            left = work.awaitNanos(left);
        }
    }

    private void add(QueueEntry<T> entry) {
        waiting.add(entry);
        accepted++;
        bytes += entry.bytes();
        waitingBytes += entry.bytes();
        awaited |= entry.stored() != null;
        if ((awaited && storing.isDone()) || waitingBytes >= batchBytes) {
            hurry();
        }
        if (idle && waiting.size() == 1) {
            work.signal();
        }
    }

    private Batch<T> nextBatch() {
        List<QueueEntry<T>> entries = new ArrayList<>();
        for (long rest = waitingBytes - batchBytes; waitingBytes > rest && !waiting.isEmpty(); ) {
            entries.add(removeFirst());
        }
        urgent = !waiting.isEmpty();
        if (awaited && lingerNanos > 0) {
            followStoring(entries);
        }
        awaited &= urgent;
        return new Batch<>(entries, batches++, waitingBytes >= batchBytes);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failure is for the one who waits.
    private void followStoring(List<QueueEntry<T>> taken) {
        taken.forEach(entry -> storing = requireNonNullElse(entry.stored(), storing));
        storing.whenComplete((nothing, failure) -> hurryIfAwaited());
    }

    private void hurryIfAwaited() {
        lock.lock();
        try {
            if (awaited) {
                hurry();
            }
        } finally {
            lock.unlock();
        }
    }

    private QueueEntry<T> removeFirst() {
        QueueEntry<T> entry = waiting.remove();
        waitingBytes -= entry.bytes();
        return entry;
    }

    private void refuse(QueueEntry<T> entry) {
        refused++;
        missing += entry.standsFor();
    }

    private long read(LongSupplier value) {
        lock.lock();
        try {
            return value.getAsLong();
        } finally {
            lock.unlock();
        }
    }

    /** An empty queue takes an entry of any size, or a large record could never pass. */
    private boolean hasRoomFor(long size) {
        return bytes == 0 || bytes + size <= capacity || accepted >= acceptedWithinBound;
    }

    private void hurry() {
        if (!urgent) {
            urgent = true;
            work.signal();
        }
    }
}

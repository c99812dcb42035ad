package dev.counterfoil.internal.delivery;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongSupplier;

/**
 * A queue bounded in bytes, for many producers and one consumer. A batch counts against the bound until the consumer
 * is done with it.
 *
 * <p>Waking a thread costs more than encoding a record, so the consumer lingers after the first entry and producers
 * signal it only when something is urgent or a batch has filled.
 */
final class BoundedQueue<T> {
    private static final long MAX_BATCH_BYTES = 512 * 1024;

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition work = lock.newCondition();
    private final Condition progress = lock.newCondition();
    private final Deque<QueueEntry<T>> waiting = new ArrayDeque<>();
    private final long capacity;
    private final long batchBytes;
    private final long lingerNanos;

    private long bytes;
    private long accepted;
    private long finished;
    private long refused;
    private long missing;
    /** How many entries had been accepted when the bound was lifted. */
    private long acceptedWithinBound = Long.MAX_VALUE;

    private boolean urgent;
    private boolean shedding;
    private boolean closed;

    BoundedQueue(long capacity, Duration linger) {
        this.capacity = capacity;
        this.batchBytes = Math.min(MAX_BATCH_BYTES, capacity / 4);
        this.lingerNanos = linger.toNanos();
    }

    /**
     * Adds an entry, or counts it as refused. Once one wait has been in vain, nobody waits again until the queue has
     * drained, so a stuck sink delays the application once and not on every request.
     */
    boolean offer(QueueEntry<T> entry, LongSupplier maxWaitNanos) {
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
            waiting.add(entry);
            accepted++;
            bytes += entry.bytes();
            if (entry.stored() != null || bytes >= batchBytes) {
                hurry();
            } else if (waiting.size() == 1) {
                work.signal();
            }
            return true;
        } finally {
            lock.unlock();
        }
    }

    /** Waits until an entry of this size would fit, and tells whether it would. */
    boolean awaitRoom(long size, long timeoutNanos) {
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
    List<QueueEntry<T>> take(Duration timeout) throws InterruptedException {
        lock.lock();
        try {
            for (long left = timeout.toNanos(); waiting.isEmpty() && !closed && left > 0; ) {
                left = work.awaitNanos(left);
            }
            for (long left = lingerNanos; !waiting.isEmpty() && !urgent && !closed && left > 0; ) {
                left = work.awaitNanos(left);
            }
            List<QueueEntry<T>> batch = new ArrayList<>();
            for (long size = 0; size < batchBytes && !waiting.isEmpty(); ) {
                QueueEntry<T> entry = waiting.remove();
                batch.add(entry);
                size += entry.bytes();
            }
            urgent = !waiting.isEmpty();
            return batch;
        } finally {
            lock.unlock();
        }
    }

    /** Gives back the room of a batch that has been passed on. */
    void done(List<QueueEntry<T>> batch) {
        lock.lock();
        try {
            for (QueueEntry<T> entry : batch) {
                bytes -= entry.bytes();
            }
            finished += batch.size();
            shedding &= bytes > capacity / 4;
            progress.signalAll();
        } finally {
            lock.unlock();
        }
    }

    /** Waits until the consumer is done with everything accepted so far. */
    boolean awaitDone(Deadline deadline) throws InterruptedException {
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
    void liftBound() {
        lock.lock();
        try {
            acceptedWithinBound = accepted;
        } finally {
            lock.unlock();
        }
    }

    /** Refuses the waiting entries that came before the bound was lifted, and returns how many they were. */
    long dropBacklog() {
        lock.lock();
        try {
            long backlog = Math.max(0, waiting.size() - Math.max(0, accepted - acceptedWithinBound));
            for (long i = 0; i < backlog; i++) {
                QueueEntry<T> entry = waiting.remove();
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
    void close() {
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
    long depth() {
        return read(() -> accepted - finished);
    }

    long refused() {
        return read(() -> refused);
    }

    /** Returns how many records the refused entries stood for. */
    long missing() {
        return read(() -> missing);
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

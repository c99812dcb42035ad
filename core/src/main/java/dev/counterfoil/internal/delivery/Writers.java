package dev.counterfoil.internal.delivery;

import dev.counterfoil.internal.delivery.queue.Batch;
import dev.counterfoil.internal.delivery.queue.BoundedQueue;
import dev.counterfoil.internal.delivery.queue.Deadline;
import dev.counterfoil.internal.delivery.queue.QueueEntry;
import dev.counterfoil.internal.delivery.workers.Threads;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.EncodedRecord;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The threads that mask and encode drafts. They encode their batches side by side, and hand the records on in turn, so
 * the order stays that of the queue.
 *
 * <p>The first writer is the thread that calls {@link #writeBatch}. A writer that leaves a full batch waiting calls in
 * another, which ends once it has been idle for a while. So without a backlog there is only one.
 */
final class Writers {
    static final String THREAD_NAME = "counterfoil-writer";

    private static final Duration KEEP_ALIVE = Duration.ofSeconds(2);

    /** Where the writers' results go. */
    interface Output {
        /** Takes the next records. Called by the writer whose turn it is. */
        void write(List<QueueEntry<EncodedRecord>> records);

        /** Hears that a batch of so many drafts is over. Called in the same turn. */
        void afterBatch(int size);

        /** Hears that a record is lost. Called by any writer. */
        void onLoss();
    }

    private final BoundedQueue<Draft> queue;
    private final MemoryBudget budget;
    private final ThreadLocal<Function<Draft, EncodedRecord>> encoder;
    private final Output output;
    private final Threads threads;
    private final ThreadPoolExecutor further;
    private final Set<Thread> started = ConcurrentHashMap.newKeySet();
    private final AtomicInteger numbers = new AtomicInteger(1);
    private final Turns turns = new Turns();
    private final Diagnostics diagnostics = new Diagnostics();

    /** Takes a source of encoders, each of which will serve one thread. */
    Writers(
            BoundedQueue<Draft> queue,
            MemoryBudget budget,
            Supplier<Function<Draft, EncodedRecord>> encoders,
            Threads threads,
            Output output) {
        this.queue = queue;
        this.budget = budget;
        this.encoder = ThreadLocal.withInitial(encoders);
        this.output = output;
        this.threads = threads;
        this.further = new ThreadPoolExecutor(
                0,
                Math.max(1, budget.writers() - 1),
                KEEP_ALIVE.toNanos(),
                TimeUnit.NANOSECONDS,
                new SynchronousQueue<>(),
                this::newThread,
                new ThreadPoolExecutor.DiscardPolicy());
    }

    /** Waits a while for drafts, and writes them. */
    void writeBatch(Duration timeout) throws InterruptedException {
        write(queue.take(timeout));
    }

    /** Ends the further writers, which have nothing left to do once the queue is drained. */
    void stop(Deadline deadline) {
        further.shutdown();
        started.forEach(deadline::join);
    }

    private Thread newThread(Runnable work) {
        Thread thread = threads.create(THREAD_NAME + "-" + numbers.incrementAndGet(), work);
        started.removeIf(earlier -> earlier.getState() == Thread.State.TERMINATED);
        started.add(thread);
        return thread;
    }

    private void writeBacklog() {
        try {
            for (Optional<Batch<Draft>> batch = queue.takeIfFull(); batch.isPresent(); batch = queue.takeIfFull()) {
                write(batch.get());
            }
        } catch (RuntimeException | Error e) {
            diagnostics.contained("writing records", e);
        }
    }

    private void write(Batch<Draft> batch) {
        try {
            if (batch.leavesBacklog() && budget.writers() > 1) {
                callInAnother();
            }
            List<QueueEntry<EncodedRecord>> ready =
                    new ArrayList<>(batch.entries().size());
            long readyBytes = 0;
            Prefetcher drafts = new Prefetcher(batch.entries());
            for (int i = 0; i < batch.entries().size(); i++) {
                readyBytes += encode(drafts.get(i), ready);
                if (readyBytes >= budget.heldBytes()) {
                    handOn(batch, ready);
                    readyBytes = 0;
                }
            }
            handOn(batch, ready);
            output.afterBatch(batch.entries().size());
        } finally {
            turns.await(batch.number());
            queue.done(batch);
            turns.pass();
        }
    }

    private void callInAnother() {
        try {
            further.execute(this::writeBacklog);
        } catch (RuntimeException | Error e) { // The system has no thread to spare.
            diagnostics.contained("starting another writer", e);
        }
    }

    /** Adds a draft's record to a list, and returns its weight. */
    private long encode(QueueEntry<Draft> draft, List<QueueEntry<EncodedRecord>> ready) {
        try {
            QueueEntry<EncodedRecord> record = QueueEntry.of(encoder.get().apply(draft.content()), draft.stored());
            ready.add(record);
            return record.bytes();
        } catch (RuntimeException | Error e) {
            lose(draft, "its record could not be encoded");
            diagnostics.contained("encoding a record", e);
            return 0;
        }
    }

    private void handOn(Batch<Draft> batch, List<QueueEntry<EncodedRecord>> ready) {
        turns.await(batch.number());
        try {
            output.write(ready);
        } catch (RuntimeException | Error e) { // Some may have got through, but none must go uncounted.
            ready.forEach(record -> lose(record, "its record could not be handed on"));
            diagnostics.contained("handing records on", e);
        }
        ready.clear();
    }

    private void lose(QueueEntry<?> entry, String reason) {
        output.onLoss();
        entry.fail(reason);
    }
}

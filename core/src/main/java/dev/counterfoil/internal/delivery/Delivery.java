package dev.counterfoil.internal.delivery;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.delivery.queue.BoundedQueue;
import dev.counterfoil.internal.delivery.queue.Deadline;
import dev.counterfoil.internal.delivery.queue.GapReporter;
import dev.counterfoil.internal.delivery.queue.QueueEntry;
import dev.counterfoil.internal.delivery.workers.SinkStatus;
import dev.counterfoil.internal.delivery.workers.SinkWorkers;
import dev.counterfoil.internal.delivery.workers.Threads;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.record.Draft;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.Kind;
import dev.counterfoil.internal.record.Outcome;
import dev.counterfoil.internal.record.SystemRecords;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes drafts from callers, has the {@link Writers} mask and encode them, and hands the records to the sinks' workers. */
public final class Delivery {

    private static final Duration TICK = Duration.ofSeconds(1);
    private static final Duration LINGER = Duration.ofMillis(10);

    private final BoundedQueue<Draft> queue;
    private final SinkWorkers workers;
    private final SystemRecords systemRecords;
    private final MemoryBudget budget;
    private final Supplier<Function<Draft, EncodedRecord>> encoders;
    private final Consumer<EncodedRecord> observer;
    private final GapReporter gaps;
    private final LongSupplier maxWaitNanos;
    private final Duration shutdownTimeout;
    private final boolean ignoresAsyncFailures;
    private final Diagnostics diagnostics = new Diagnostics();
    private final AtomicLong unencodable = new AtomicLong();
    private final AtomicLong droppedAtLastFlush = new AtomicLong();
    private final BooleanSupplier outOfTime = this::isOutOfTime;
    private volatile boolean durable;
    private volatile @Nullable Deadline shutdown;
    private volatile @Nullable Thread writer;

    /**
     * Prepares delivery.
     *
     * @param encoders gives each writer an encoder of its own
     * @param observer sees the record of each draft before any sink does, in order and from one thread at a time
     */
    public Delivery(
            Settings settings,
            Supplier<Function<Draft, EncodedRecord>> encoders,
            Consumer<EncodedRecord> observer,
            SystemRecords systemRecords,
            Supplier<SinkWorkers> workers) {
        long maxWait = settings.get(DeliveryKeys.QUEUE_WAIT).toNanos();
        this.maxWaitNanos =
                () -> EventLoops.isCurrentThread() || Thread.currentThread().equals(writer) ? 0 : maxWait;
        this.shutdownTimeout = settings.get(DeliveryKeys.SHUTDOWN_TIMEOUT);
        this.ignoresAsyncFailures = settings.get(DeliveryKeys.IGNORE_ASYNC_FAILURES);
        this.budget = MemoryBudget.from(settings);
        this.queue = new BoundedQueue<>(budget.draftBytes(), budget.batchBytes(), LINGER);
        this.encoders = encoders;
        this.observer = observer;
        this.systemRecords = systemRecords;
        this.gaps = new GapReporter(
                systemRecords, "the queue was full, they could not be made, or shutdown came before their work ended");
        this.workers = workers.get(); // Last, so that a bad setting leaves nothing open.
    }

    /** Starts the threads. The first writer also runs the housekeeping, about once a second. */
    public void start(Threads threads, EncodedRecord startRecord, Runnable housekeeping) {
        workers.start(threads);
        distribute(startRecord);
        Writers writers = new Writers(
                queue, budget, () -> encoders.get().andThen(workers.newDigester()), threads, new ToWorkers());
        Thread thread = threads.create(Writers.THREAD_NAME, () -> write(writers, housekeeping));
        writer = thread;
        thread.start();
    }

    /** Queues a draft, or counts it as dropped. */
    public void submit(Draft draft) {
        if (queue.offer(new QueueEntry<>(draft, draft.weight(), null), maxWaitNanos)) {
            return;
        }
        if (shutdown == null) {
            diagnostics.warnSparingly(
                    "dropped",
                    () -> "Records are being dropped, since the sinks cannot keep up. Gap records count them."
                            + " Record less, or raise counterfoil.queue.max-bytes or counterfoil.queue.max-wait.");
        } else {
            diagnostics.warnSparingly(
                    "late",
                    () -> "Work that ended after Counterfoil had stopped is not recorded."
                            + " Let the server finish its requests and jobs before it stops the application.");
        }
    }

    /** Waits until the queue has room for a draft, and tells whether it has. For work that can outrun the sinks. */
    public boolean awaitRoom(Draft draft, Duration timeout) {
        return queue.awaitRoom(draft.weight(), maxWaitNanos.getAsLong() == 0 ? 0 : timeout.toNanos());
    }

    /** Tells whether any sink can store the records of durable work. */
    public boolean supportsDurableWork() {
        return workers.durableSink().isPresent();
    }

    /** Says that some work is durable, so that the application cannot serve without the sink that stores it. */
    public void expectDurableWork() {
        durable = true;
    }

    /** Queues a draft, and returns a future that completes when its record is stored for good. */
    public CompletableFuture<@Nullable Void> submitDurably(Draft draft) {
        expectDurableWork();
        CompletableFuture<@Nullable Void> stored = new CompletableFuture<>();
        QueueEntry<Draft> entry = new QueueEntry<>(draft, draft.weight(), stored);
        Optional<String> obstacle = workers.obstacleToDurability();
        if (obstacle.isPresent()) {
            diagnostics.warnSparingly(
                    "refused", () -> "Work with durable delivery is being refused: " + obstacle.get());
            entry.fail(obstacle.get());
        } else if (!queue.offer(entry, maxWaitNanos)) {
            entry.fail(shutdown == null ? "the queue is full" : "Counterfoil has stopped");
        }
        return stored;
    }

    /** Counts records that could not even be drafted. */
    public void countLoss(long records) {
        unencodable.addAndGet(records);
    }

    /** Waits for the sinks, and tells whether they have every record submitted since the flush before. */
    public boolean flush(Duration timeout) {
        try {
            Deadline deadline = Deadline.after(timeout);
            boolean drained = queue.awaitDone(deadline) && workers.flush(deadline);
            long dropped =
                    dropped() + status().stream().mapToLong(SinkStatus::dropped).sum();
            return droppedAtLastFlush.getAndSet(dropped) == dropped && drained;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Drains the queue, ends the threads and closes the sinks. Called once. */
    public void stop() {
        Deadline deadline = Deadline.after(shutdownTimeout);
        shutdown = deadline;
        queue.close();
        // Past the deadline the writer no longer waits for room, so it ends soon after.
        new Deadline(deadline.nanoTime() + TICK.toNanos() * 5).join(requireNonNull(writer));
        workers.stop(deadline);
    }

    /** Returns how many records were dropped before they reached any sink's worker. */
    public long dropped() {
        return queue.refused() + unencodable.get();
    }

    /** Returns how many drafts wait to be encoded. */
    public long queueDepth() {
        return queue.depth();
    }

    public List<SinkStatus> status() {
        return workers.status();
    }

    /** Tells whether the minimum age keeps more in the journal than its size limit allows. */
    public boolean isJournalOverItsLimit() {
        return workers.isJournalOverItsLimit();
    }

    /** Tells whether the application should be given traffic, going by the state of its sinks. */
    public boolean isReady(List<SinkStatus> sinks) {
        return sinks.stream()
                .filter(sink -> !ignoresAsyncFailures
                        || (durable && workers.durableSink().equals(Optional.of(sink.name()))))
                .noneMatch(SinkStatus::putsRecordsAtRisk);
    }

    private void write(Writers writers, Runnable housekeeping) {
        Deadline nextHousekeeping = Deadline.after(TICK);
        while (shutdown == null || queue.depth() > 0 || !isClosedForGood()) {
            try {
                writers.writeBatch(TICK);
                if (nextHousekeeping.passed()) {
                    nextHousekeeping = Deadline.after(TICK);
                    housekeeping.run();
                }
            } catch (InterruptedException | RuntimeException | Error e) {
                diagnostics.contained("writing records", e);
            }
        }
        writers.stop(Deadline.after(TICK));
        workers.beginLastRecords();
        gaps.report(dropped(), true).ifPresent(this::distribute);
        distribute(systemRecords.of(Kind.LIFECYCLE, "counterfoil.stop", Outcome.SUCCESS, "Counterfoil stopped"));
    }

    /** Closes the queue itself, so that no draft can slip in between the writer's last look and its end. */
    private boolean isClosedForGood() {
        queue.close();
        return queue.depth() == 0;
    }

    private void distribute(EncodedRecord record) {
        distribute(QueueEntry.of(record, null));
    }

    private void distribute(QueueEntry<EncodedRecord> entry) {
        workers.distribute(List.of(entry), outOfTime);
    }

    private boolean isOutOfTime() {
        Deadline deadline = shutdown;
        return deadline != null && deadline.passed();
    }

    private final class ToWorkers implements Writers.Output {
        @Override
        public void write(List<QueueEntry<EncodedRecord>> records) {
            records.forEach(record -> observer.accept(record.content()));
            workers.distribute(records, outOfTime);
        }

        @Override
        public void afterBatch(int size) {
            gaps.report(dropped(), queue.depth() == size).ifPresent(Delivery.this::distribute);
        }

        @Override
        public void onLoss() {
            countLoss(1);
        }
    }
}

package dev.counterfoil.internal.delivery.workers;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.delivery.queue.Deadline;
import dev.counterfoil.internal.delivery.sink.PartialDeliveryException;
import dev.counterfoil.internal.delivery.sink.ThrottledException;
import dev.counterfoil.internal.delivery.sink.UnsupportedDestination;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The thread that feeds one sink and retries its failures, so that the sink holds up no other. */
abstract sealed class SinkWorker permits QueuedWorker, CursorWorker {
    static final Duration TICK = Duration.ofSeconds(1);

    private static final Duration FOR_LAST_RECORDS = Duration.ofSeconds(2);
    private static final Duration AFTER_INTERRUPT = Duration.ofSeconds(1);

    /** One try at something that may fail for now. */
    interface Attempt {
        void run() throws Exception;
    }

    /** Notes that the destination refuses some records for good: {@code count} of the suspects, which may be all. */
    interface Rejections {
        void add(List<EncodedRecord> suspects, int count, String reason) throws IOException;
    }

    private record Failure(String reason, @Nullable String unsupported) {}

    final String name;
    final AtomicLong written = new AtomicLong();
    final AtomicLong rejected = new AtomicLong();
    final Diagnostics diagnostics = new Diagnostics();

    private final AtomicLong failed = new AtomicLong();
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final Duration longestPause;
    private volatile @Nullable Failure failure;
    private volatile boolean abandoned;
    private @Nullable Thread thread;

    SinkWorker(String name, Duration longestPause) {
        this.name = name;
        this.longestPause = longestPause;
    }

    /** Waits a while for records and delivers them. Returns false when there were none and none will come. */
    abstract boolean step() throws InterruptedException;

    /** Tells the worker that there is something to look at. */
    abstract void wake();

    /** Waits until the records given to this worker so far are delivered. */
    abstract boolean flush(Deadline deadline) throws InterruptedException;

    /** Gives up the records that wait in memory, but for those that end the trail. Returns how many it gave up. */
    abstract long dropBacklog();

    abstract SinkStatus status();

    final void start(Threads threads) {
        thread = threads.create("counterfoil-sink-" + name, this::run);
        thread.start();
    }

    /** Asks the worker to deliver what is left and end. A failing destination gets one more try. */
    final void beginStop() {
        stopping.countDown();
        wake();
    }

    /** Waits for the worker to end. One that is merely slow skips its backlog, to deliver the gap and the stop record. */
    final void awaitStop(Deadline deadline) {
        if (thread == null) {
            return;
        }
        long skipped = deadline.join(thread) ? 0 : dropBacklog();
        if (!(skipped > 0 ? Deadline.after(FOR_LAST_RECORDS) : deadline).join(thread)) {
            abandoned = true;
            thread.interrupt();
            if (!Deadline.after(AFTER_INTERRUPT).join(thread)) {
                Diagnostics.warn("The sink " + name + " is stuck in a write, and its thread is left behind."
                        + " Give its writes a time limit below counterfoil.shutdown.timeout.");
            }
        }
        SinkStatus status = status();
        long undelivered = status.lag() + skipped;
        if (undelivered > 0) {
            Diagnostics.warn(
                    undelivered + " records did not reach the sink " + name + " before shutdown"
                            + (status.fromJournal()
                                    ? "; they follow from the journal at the next start."
                                    : " and are lost. Add journal to counterfoil.sinks, or raise counterfoil.shutdown.timeout."));
        }
    }

    /** Hears of each attempt that fails. */
    void onFailure() {}

    final boolean isFailing() {
        return failure != null;
    }

    final boolean isStopping() {
        return stopping.getCount() == 0;
    }

    final SinkStatus status(long refused, long lag, boolean fromJournal) {
        Failure last = failure;
        return new SinkStatus(
                name,
                written.get(),
                refused + rejected.get(),
                failed.get(),
                lag,
                last == null ? null : last.reason(),
                last == null ? null : last.unsupported(),
                fromJournal);
    }

    /** Writes records to a sink until it has accepted or rejected each. */
    final void write(AuditSink sink, List<EncodedRecord> records, Rejections rejections) throws InterruptedException {
        AtomicBoolean mixed = new AtomicBoolean();
        retryWithBackoff(records.size(), () -> {
            try {
                sink.write(Collections.unmodifiableList(records));
                written.addAndGet(records.size());
            } catch (PartialDeliveryException e) {
                reject(records, e.refused(), String.valueOf(e.getMessage()), rejections);
            } catch (AuditSink.RejectedException e) {
                if (records.size() > 1) {
                    mixed.set(true);
                } else {
                    reject(records, 1, String.valueOf(e.getMessage()), rejections);
                }
            }
        });
        if (mixed.get()) {
            for (EncodedRecord record : records) {
                write(sink, List.of(record), rejections);
            }
        }
    }

    /**
     * Repeats an attempt, with growing pauses, until it works.
     *
     * @throws InterruptedException if shutdown ends the trying
     */
    final void retryWithBackoff(int records, Attempt attempt) throws InterruptedException {
        Backoff backoff = new Backoff(longestPause);
        while (true) {
            boolean lastTry = isStopping();
            Optional<Throwable> thrown = tryOnce(records, attempt);
            if (thrown.isEmpty()) {
                return;
            }
            if (lastTry || abandoned) {
                throw new InterruptedException("Shutting down");
            }
            // A sink may fail with its thread interrupted; only shutdown may end the worker.
            Thread.interrupted();
            boolean cutShort = stopping.await(backoff.pauseAfter(thrown.get()), TimeUnit.NANOSECONDS);
            // Only records that would otherwise be lost justify a try before the destination wants one.
            if (cutShort && thrown.get() instanceof ThrottledException && status().fromJournal()) {
                throw new InterruptedException("Shutting down");
            }
        }
    }

    /** Runs an attempt, keeps the status up to date, and returns what it threw. One with no records shows no recovery. */
    final Optional<Throwable> tryOnce(int records, Attempt attempt) {
        try {
            attempt.run();
        } catch (Exception | Error e) {
            failed.addAndGet(records);
            String unsupported = e instanceof UnsupportedDestination found ? found.destination() : null;
            String reason = e.getClass().getName() + (e.getMessage() == null ? "" : ": " + e.getMessage());
            failure = new Failure(reason, unsupported);
            onFailure();
            String state = unsupported == null ? "is failing and will be retried" : "has an unsupported destination";
            diagnostics.warnSparingly(state, () -> "The sink " + name + " " + state + ": " + reason);
            return Optional.of(e);
        }
        if (records > 0) {
            recovered();
        }
        return Optional.empty();
    }

    final void recovered() {
        if (failure != null) {
            failure = null;
            Diagnostics.info("The sink " + name + " works again.");
        }
    }

    private void reject(List<EncodedRecord> suspects, int count, String reason, Rejections rejections)
            throws IOException {
        rejections.add(suspects, count, reason);
        rejected.addAndGet(count);
        written.addAndGet(suspects.size() - count);
        diagnostics.warnSparingly("rejected", () -> {
            String first = suspects.get(0).id();
            String which = suspects.size() == 1
                    ? "record " + first
                    : count + " of the records " + first + " to "
                            + suspects.get(suspects.size() - 1).id();
            return "The sink " + name + " rejected " + which + " for good: " + reason;
        });
    }

    private void run() {
        boolean more = true;
        while (more && !abandoned) {
            try {
                more = step();
            } catch (InterruptedException e) {
                more = !isStopping();
            } catch (RuntimeException | Error e) {
                diagnostics.contained("feeding the sink " + name, e);
                more = !isStopping();
            }
        }
    }
}

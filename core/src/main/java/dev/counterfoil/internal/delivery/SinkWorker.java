package dev.counterfoil.internal.delivery;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One destination with the thread that feeds it, so that it holds up no other. */
abstract sealed class SinkWorker permits QueuedWorker, CursorWorker {
    static final Duration TICK = Duration.ofSeconds(1);

    private static final Duration FIRST_PAUSE = Duration.ofMillis(50);
    private static final Duration AFTER_INTERRUPT = Duration.ofSeconds(1);

    /** One try at something that may fail for now. */
    interface Attempt {
        void run() throws Exception;
    }

    /** Notes a record that the destination refuses for good. */
    interface Rejections {
        void add(EncodedRecord record, String reason) throws IOException;
    }

    final String name;
    final AtomicLong written = new AtomicLong();
    final AtomicLong rejected = new AtomicLong();

    private final AtomicLong failed = new AtomicLong();
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final Diagnostics diagnostics = new Diagnostics();
    private final Duration longestPause;
    private volatile @Nullable String failure;
    private volatile boolean abandoned;
    private @Nullable Thread thread;

    SinkWorker(String name, Duration longestPause) {
        this.name = name;
        this.longestPause = longestPause;
    }

    /** Waits a while for records and delivers them. Returns false when there were none and none will come. */
    abstract boolean step() throws InterruptedException;

    /** Tells the lane that there is something to look at. */
    abstract void wake();

    /** Waits until the records given to this lane so far are delivered. */
    abstract boolean flush(Deadline deadline) throws InterruptedException;

    abstract SinkStatus status();

    final void start(Threads threads) {
        thread = threads.create("counterfoil-sink-" + name, this::run);
        thread.start();
    }

    /** Asks the lane to deliver what is left and end. A failing destination gets one more try. */
    final void beginStop() {
        stopping.countDown();
        wake();
    }

    final void awaitStop(Deadline deadline) {
        if (thread != null && !deadline.join(thread)) {
            abandoned = true;
            thread.interrupt();
            if (!Deadline.after(AFTER_INTERRUPT).join(thread)) {
                Diagnostics.warn("The sink " + name + " is stuck in a write, and its thread is left behind.");
            }
        }
        SinkStatus status = status();
        if (status.lag() > 0) {
            Diagnostics.warn(status.lag() + " records did not reach the sink " + name + " before shutdown"
                    + (status.fromJournal() ? "; they follow from the journal at the next start." : " and are lost."));
        }
    }

    final boolean isStopping() {
        return stopping.getCount() == 0;
    }

    final @Nullable String failure() {
        return failure;
    }

    final SinkStatus status(long refused, long lag, boolean fromJournal) {
        return new SinkStatus(name, written.get(), refused + rejected.get(), failed.get(), lag, failure, fromJournal);
    }

    /** Writes records to a sink until it has accepted or rejected each. */
    final void write(AuditSink sink, List<EncodedRecord> records, Rejections rejections) throws InterruptedException {
        AtomicBoolean mixed = new AtomicBoolean();
        retryWithBackoff(records.size(), () -> {
            try {
                sink.write(Collections.unmodifiableList(records));
                written.addAndGet(records.size());
            } catch (AuditSink.RejectedException e) {
                if (records.size() > 1) {
                    mixed.set(true);
                } else {
                    reject(records.get(0), String.valueOf(e.getMessage()), rejections);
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
        long pause = FIRST_PAUSE.toNanos();
        while (true) {
            boolean lastTry = isStopping();
            if (tryOnce(records, attempt)) {
                return;
            }
            if (lastTry || abandoned) {
                throw new InterruptedException("Shutting down");
            }
            // A sink may fail with its thread interrupted; only shutdown may end the lane.
            Thread.interrupted();
            stopping.await(pause, TimeUnit.NANOSECONDS);
            pause = Math.min(pause * 2, longestPause.toNanos());
        }
    }

    /** Runs an attempt and keeps the lane's health up to date. One with no records cannot show a recovery. */
    final boolean tryOnce(int records, Attempt attempt) {
        try {
            attempt.run();
        } catch (Exception | Error e) {
            failed.addAndGet(records);
            failure = e.toString();
            diagnostics.warnSparingly("failing", () -> "The sink " + name + " is failing and will be retried: " + e);
            return false;
        }
        if (records > 0) {
            recovered();
        }
        return true;
    }

    final void recovered() {
        if (failure != null) {
            failure = null;
            Diagnostics.info("The sink " + name + " works again.");
        }
    }

    private void reject(EncodedRecord record, String reason, Rejections rejections) throws IOException {
        rejections.add(record, reason);
        rejected.incrementAndGet();
        diagnostics.warnSparingly(
                "rejected", () -> "The sink " + name + " rejected record " + record.id() + " for good: " + reason);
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

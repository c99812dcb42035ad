package dev.counterfoil.test.internal;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.capture.context.Operation;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * The records of the work that begins between {@link #open} and {@link #close}. Work that began earlier is left out,
 * however late its record comes.
 */
public final class RecordCollector {
    /** At the precision of a record's timestamp. */
    private final Instant opened = Instant.now().truncatedTo(ChronoUnit.MICROS);

    private final List<AuditRecord> records = new ArrayList<>();
    private final Set<Operation> unfinished = new HashSet<>();

    private RecordCollector() {}

    static RecordCollector open() {
        RecordCollector collector = new RecordCollector();
        CollectingObserver.add(collector);
        return collector;
    }

    /** Returns the records so far, in the order in which they were written. */
    public synchronized List<AuditRecord> records() {
        return List.copyOf(records);
    }

    /** Waits for a record that passes a test, and returns the first. */
    public synchronized Optional<AuditRecord> await(Predicate<AuditRecord> test, Duration timeout) {
        waitUntil(() -> records.stream().anyMatch(test), timeout);
        return records.stream().filter(test).findFirst();
    }

    /** Waits until all work has ended and its records are here. Returns why that cannot be relied on, if it cannot. */
    public Optional<String> awaitAll(Duration timeout) {
        int open = awaitEnds(timeout);
        if (open > 0) {
            return Optional.of("requests or calls are still under way (" + open
                    + "). Close their streams and complete their futures first");
        }
        for (Counterfoil trail : CollectingObserver.trails()) {
            if (!CollectingObserver.isClosed(trail) && !trail.flush(timeout)) {
                return Optional.of("records were dropped, or a sink in counterfoil.sinks does not accept them");
            }
        }
        return absence();
    }

    /** Returns the reason if nothing can have been recorded at all. */
    public Optional<String> absence() {
        return CollectingObserver.trails().isEmpty()
                ? Optional.of("Counterfoil is not running in this JVM, or counterfoil.enabled is false")
                : Optional.empty();
    }

    void close() {
        CollectingObserver.remove(this);
    }

    synchronized void onBegin(Operation operation) {
        unfinished.add(operation);
    }

    synchronized void onEnd(Operation operation) {
        unfinished.remove(operation);
        notifyAll();
    }

    synchronized void onRecord(AuditRecord record) {
        if (!record.timestamp().isBefore(opened)) {
            records.add(record);
            notifyAll();
        }
    }

    private synchronized int awaitEnds(Duration timeout) {
        waitUntil(unfinished::isEmpty, timeout);
        return unfinished.size();
    }

    private synchronized void waitUntil(BooleanSupplier condition, Duration timeout) {
        long deadline = System.nanoTime() + timeout.toNanos();
        try {
            while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for audit records", e);
        }
    }
}

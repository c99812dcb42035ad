package dev.counterfoil.internal.delivery.workers;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.delivery.queue.Deadline;
import dev.counterfoil.internal.delivery.queue.QueueEntry;
import dev.counterfoil.internal.delivery.sink.Chain;
import dev.counterfoil.internal.delivery.sink.DurableSink;
import dev.counterfoil.internal.delivery.sink.JournalStore;
import dev.counterfoil.internal.delivery.sink.SinkNames;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.SystemRecords;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The open sinks, each with its worker. */
public final class SinkWorkers {
    /** Opens the journal, which hands its own records, such as checkpoints, to a listener. */
    public interface StoreOpener {
        JournalStore open(Consumer<EncodedRecord> listener) throws IOException;
    }

    private static final Duration ROOM_POLL = Duration.ofMillis(5);
    /** Each stage of shutdown gets at least this long, even if an earlier one used up the timeout. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final List<AuditSink> sinks;
    private final List<DirectWorker> queued = new ArrayList<>();
    private final List<CursorWorker> following = new ArrayList<>();
    private final List<QueuedWorker> fromWriters = new ArrayList<>();
    private final List<SinkWorker> all = new ArrayList<>();
    private final @Nullable JournalStore store;
    private final @Nullable JournalWorker journal;
    private final @Nullable Chain chain;

    /** The sink that stands in for the journal, which is among those fed from memory. */
    private @Nullable DurableSinkWorker standIn;

    /**
     * Creates the workers. With a journal, every sink but the log is fed from it.
     *
     * @param chain for the first {@link DurableSink}, if there is no journal
     * @param sinks opened already, and closed by {@link #stop}
     */
    public SinkWorkers(
            List<AuditSink> sinks,
            @Nullable StoreOpener opener,
            @Nullable Chain chain,
            long capacity,
            SystemRecords systemRecords)
            throws IOException {
        this.sinks = sinks;
        this.chain = chain;
        Map<Boolean, List<AuditSink>> fromMemory = sinks.stream()
                .collect(Collectors.partitioningBy(
                        sink -> opener == null || sink.name().equals(SinkNames.LOG)));
        for (AuditSink sink : fromMemory.getOrDefault(true, List.of())) {
            if (standIn == null && sink instanceof DurableSink) {
                standIn = new DurableSinkWorker(sink, chain, capacity, systemRecords, this::copyCheckpoint);
                queued.add(standIn);
            } else {
                queued.add(new DirectWorker(sink, capacity, systemRecords));
            }
        }
        if (opener == null) {
            store = null;
            journal = null;
        } else {
            store = opener.open(this::copyCheckpoint);
            follow(store, fromMemory.getOrDefault(false, List.of()));
            journal = new JournalWorker(store, capacity, systemRecords, () -> following.forEach(SinkWorker::wake));
            fromWriters.add(journal);
        }
        fromWriters.addAll(queued);
        all.addAll(fromWriters);
        all.addAll(following);
    }

    private void copyCheckpoint(EncodedRecord checkpoint) {
        queued.stream()
                .filter(worker -> worker != standIn)
                .forEach(worker -> worker.offer(QueueEntry.of(checkpoint, null)));
    }

    private void follow(JournalStore opened, List<AuditSink> followers) throws IOException {
        try {
            for (AuditSink sink : followers) {
                following.add(new CursorWorker(sink, opened.cursor(sink.name())));
            }
        } catch (IOException | RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    public void start(Threads threads) {
        all.forEach(worker -> worker.start(threads));
    }

    /** Returns a function, for one thread, that prepares records for the chain if there is one. */
    public UnaryOperator<EncodedRecord> newDigester() {
        return store != null ? store.newDigester() : chain != null ? chain.newDigester() : UnaryOperator.identity();
    }

    /** Returns the name of the sink for which durable work waits, if there is one. */
    public Optional<String> durableSink() {
        return Optional.<SinkWorker>ofNullable(journal != null ? journal : standIn)
                .map(worker -> worker.name);
    }

    /** Returns why a record cannot be stored for durable work just now, if it cannot. */
    public Optional<String> obstacleToDurability() {
        if (journal != null) {
            return journal.isUnwritable() ? Optional.of("the journal cannot be written") : Optional.empty();
        }
        if (standIn != null) {
            return standIn.isFailing() ? Optional.of("the sink " + standIn.name + " is failing") : Optional.empty();
        }
        return Optional.of("counterfoil.sinks does not include journal, kafka or jdbc");
    }

    public boolean isJournalOverItsLimit() {
        return store != null && store.isOverItsLimit();
    }

    /**
     * Hands records to every worker. It waits for a working journal, and otherwise only while all queues are full: so the
     * pressure reaches callers, but no sink that keeps up is held back by one that does not.
     */
    public void distribute(List<QueueEntry<EncodedRecord>> entries, BooleanSupplier giveUp) {
        for (int next = 0; next < entries.size(); ) {
            QueuedWorker leader = awaitRoom(entries.get(next).bytes(), giveUp);
            int added = leader == null ? 0 : leader.addWhileRoom(entries.subList(next, entries.size()));
            int end = next + Math.max(1, added);
            for (QueuedWorker worker : fromWriters) {
                if (added == 0 || worker != leader) {
                    offer(worker, entries.subList(next, end));
                }
            }
            next = end;
        }
    }

    private void offer(QueuedWorker worker, List<QueueEntry<EncodedRecord>> entries) {
        for (QueueEntry<EncodedRecord> entry : entries.subList(worker.addWhileRoom(entries), entries.size())) {
            if (!worker.offer(entry) && (worker == journal || worker == standIn)) {
                entry.fail((worker == journal ? "the journal" : "the sink " + worker.name) + " is too far behind");
            }
        }
    }

    /** Says that only the final gap, the stop record and the last checkpoint will follow. */
    public void beginLastRecords() {
        fromWriters.forEach(QueuedWorker::beginLastRecords);
    }

    /** Returns the worker that sets the pace, once it has room, or null on giving up. */
    private @Nullable QueuedWorker awaitRoom(long bytes, BooleanSupplier giveUp) {
        QueuedWorker leader = withRoom(bytes, Duration.ZERO);
        while (leader == null && !giveUp.getAsBoolean()) {
            leader = withRoom(bytes, ROOM_POLL);
        }
        return leader;
    }

    private @Nullable QueuedWorker withRoom(long bytes, Duration wait) {
        if (journal != null && (queued.isEmpty() || !journal.isUnwritable())) {
            return journal.awaitRoom(bytes, wait) ? journal : null;
        }
        for (DirectWorker worker : queued) {
            if (worker.awaitRoom(bytes, wait)) {
                return worker;
            }
        }
        return null;
    }

    public boolean flush(Deadline deadline) throws InterruptedException {
        boolean delivered = true;
        for (SinkWorker worker : all) {
            delivered &= worker.flush(deadline);
        }
        return delivered;
    }

    public List<SinkStatus> status() {
        return all.stream().map(SinkWorker::status).toList();
    }

    /** Stops the journal or its stand-in first, since its last checkpoint is owed to all the others. */
    public void stop(Deadline deadline) {
        if (journal != null && store != null) {
            journal.beginStop();
            journal.awaitStop(deadline.orAtLeast(GRACE));
            closing("finish the journal", store::finish);
        }
        if (standIn != null) {
            standIn.beginStop();
            standIn.awaitStop(deadline.orAtLeast(GRACE));
        }
        List<SinkWorker> others = all.stream()
                .filter(worker -> worker != journal && worker != standIn)
                .toList();
        Deadline last = deadline.orAtLeast(GRACE);
        others.forEach(SinkWorker::beginStop);
        others.forEach(worker -> worker.awaitStop(last));
        sinks.forEach(sink -> closing("close a sink", sink::close));
        if (store != null) {
            closing("close the journal", store::close);
        }
    }

    private static void closing(String what, SinkWorker.Attempt attempt) {
        try {
            attempt.run();
        } catch (Exception | LinkageError e) {
            Diagnostics.warn("Could not " + what + ": " + e);
        }
    }
}

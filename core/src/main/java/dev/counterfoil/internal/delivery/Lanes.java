package dev.counterfoil.internal.delivery;

import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.Notices;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The open sinks, each in its lane. */
public final class Lanes {
    /** Opens the journal, which hands its own records to the witness. */
    public interface StoreOpener {
        Store open(Consumer<EncodedRecord> witness) throws IOException;
    }

    private static final Duration ROOM_POLL = Duration.ofMillis(5);
    /** Each stage of shutdown gets at least this long, even if an earlier one used up the timeout. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final List<AuditSink> sinks;
    private final List<SinkLane> queued = new ArrayList<>();
    private final List<CursorLane> following = new ArrayList<>();
    private final List<Lane> all = new ArrayList<>();
    private final @Nullable Store store;
    private final @Nullable JournalLane journal;

    /**
     * Lays out the lanes. With a journal, every sink but the log is fed from it.
     *
     * @param sinks opened already, and closed by {@link #stop}
     */
    public Lanes(List<AuditSink> sinks, @Nullable StoreOpener opener, long capacity, Notices notices)
            throws IOException {
        this.sinks = sinks;
        Map<Boolean, List<AuditSink>> fromMemory = sinks.stream()
                .collect(Collectors.partitioningBy(
                        sink -> opener == null || sink.name().equals(Delivery.LOG)));
        fromMemory.getOrDefault(true, List.of()).forEach(sink -> queued.add(new SinkLane(sink, capacity, notices)));
        if (opener == null) {
            store = null;
            journal = null;
        } else {
            store = opener.open(record -> queued.forEach(lane -> lane.offer(Parcel.of(record, null))));
            follow(store, fromMemory.getOrDefault(false, List.of()));
            journal = new JournalLane(store, capacity, notices, () -> following.forEach(Lane::wake));
            all.add(journal);
        }
        all.addAll(queued);
        all.addAll(following);
    }

    private void follow(Store opened, List<AuditSink> followers) throws IOException {
        try {
            for (AuditSink sink : followers) {
                following.add(new CursorLane(sink, opened.cursor(sink.name())));
            }
        } catch (IOException | RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    void start(Threads threads) {
        all.forEach(lane -> lane.start(threads));
    }

    /** Returns why a record cannot be forced to the journal just now, if it cannot. */
    Optional<String> obstacleToDurability() {
        if (journal == null) {
            return Optional.of("counterfoil.sinks does not include journal");
        }
        return journal.isUnwritable() ? Optional.of("the journal cannot be written") : Optional.empty();
    }

    /**
     * Hands a record to every lane. It waits for a working journal, and otherwise only while all lanes are full: so the
     * pressure reaches callers, but no sink that keeps up is held back by one that does not.
     */
    void distribute(Parcel<EncodedRecord> parcel, BooleanSupplier giveUp) {
        while (!hasRoom(parcel.bytes(), Duration.ZERO) && !giveUp.getAsBoolean()) {
            hasRoom(parcel.bytes(), ROOM_POLL);
        }
        if (journal != null && !journal.offer(parcel)) {
            parcel.fail("the journal is too far behind");
        }
        for (SinkLane lane : queued) {
            lane.offer(parcel);
        }
    }

    private boolean hasRoom(long bytes, Duration wait) {
        if (journal != null && (queued.isEmpty() || !journal.isUnwritable())) {
            return journal.awaitRoom(bytes, wait);
        }
        for (SinkLane lane : queued) {
            if (lane.awaitRoom(bytes, wait)) {
                return true;
            }
        }
        return false;
    }

    boolean flush(Deadline deadline) throws InterruptedException {
        boolean delivered = true;
        for (Lane lane : all) {
            delivered &= lane.flush(deadline);
        }
        return delivered;
    }

    List<SinkStatus> status() {
        return all.stream().map(Lane::status).toList();
    }

    /** Stops the journal first, since its last checkpoint is owed to all the others. */
    void stop(Deadline deadline) {
        if (journal != null && store != null) {
            journal.beginStop();
            journal.awaitStop(deadline.orAtLeast(GRACE));
            closing("finish the journal", store::finish);
        }
        List<Lane> others = all.stream().filter(lane -> lane != journal).toList();
        Deadline last = deadline.orAtLeast(GRACE);
        others.forEach(Lane::beginStop);
        others.forEach(lane -> lane.awaitStop(last));
        sinks.forEach(sink -> closing("close a sink", sink::close));
        if (store != null) {
            closing("close the journal", store::close);
        }
    }

    private static void closing(String what, Lane.Attempt attempt) {
        try {
            attempt.run();
        } catch (Exception e) {
            Diagnostics.warn("Could not " + what + ": " + e);
        }
    }
}

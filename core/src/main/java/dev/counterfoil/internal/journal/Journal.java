package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.delivery.sink.JournalStore;
import dev.counterfoil.internal.journal.chain.Decryptor;
import dev.counterfoil.internal.journal.chain.Digester;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Occasion;
import dev.counterfoil.internal.journal.chain.Sealer;
import dev.counterfoil.internal.journal.files.CheckpointRequest;
import dev.counterfoil.internal.journal.files.JournalInUseException;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.files.UnfinishedFiles;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.SystemRecords;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A journal that is open for writing. It decides when to rotate, checkpoint, erase, compress and delete. */
public final class Journal implements JournalStore {
    private static final Duration CLEANUP_INTERVAL = Duration.ofMinutes(1);

    private final JournalOptions options;
    private final Clock clock;
    private final DirectoryGuard guard;
    private final SegmentWriter tail;
    private final ChainWriter writer;
    private final Sealer sealer;
    private final SegmentRewriter rewriter;
    private final Retention retention;
    private final RequestedErasures erasures;
    private final IntervalTimer checkpoints;
    private final IntervalTimer cleanups;
    private final Map<String, JournalCursor> cursors = new TreeMap<>();

    private boolean cleanupWanted = true;
    private boolean segmentHasRecords;
    private boolean finished;

    private Journal(
            JournalOptions options,
            SystemRecords systemRecords,
            Clock clock,
            Consumer<EncodedRecord> checkpointLog,
            DirectoryGuard guard,
            SegmentWriter tail) {
        this.options = options;
        this.clock = clock;
        this.guard = guard;
        this.tail = tail;
        EncryptionKey key = options.encryptionKey();
        sealer = new Sealer(key);
        StatementFactory statements = StatementFactory.forJournal(
                systemRecords, options.signingKey(), options.checkpointInterval(), key == null ? null : key.id());
        writer = new ChainWriter(tail, statements, clock, checkpointLog);
        rewriter = new SegmentRewriter(options.directory());
        retention = new Retention(options, tail, writer, rewriter);
        erasures = new RequestedErasures(options, writer, rewriter);
        checkpoints = new IntervalTimer(options.checkpointInterval(), clock.instant());
        cleanups = new IntervalTimer(CLEANUP_INTERVAL, clock.instant());
    }

    /**
     * Opens or creates the journal that the settings name, and recovers it if its last writer crashed.
     *
     * @param checkpointLog gets each statement, as stored, once it is on the disk; the first before this method returns
     * @throws IllegalArgumentException if a setting is not valid
     * @throws JournalInUseException if it has another writer
     * @throws KeyException if a key is unreadable, or one that the journal needs is missing
     */
    public static Journal open(
            Settings settings, SystemRecords systemRecords, Clock clock, Consumer<EncodedRecord> checkpointLog)
            throws IOException {
        return open(settings, systemRecords, clock, checkpointLog, SegmentWriter.Disk.REAL);
    }

    static Journal open(
            Settings settings,
            SystemRecords systemRecords,
            Clock clock,
            Consumer<EncodedRecord> checkpointLog,
            SegmentWriter.Disk disk)
            throws IOException {
        JournalOptions options = JournalOptions.of(settings);
        List<Closeable> opened = new ArrayList<>();
        try {
            DirectoryGuard guard = new DirectoryGuard(options);
            opened.add(guard);
            UnfinishedFiles.settle(options.directory());
            List<Segment> segments = Segment.list(options.directory());
            HistoryCheck history = segments.isEmpty() ? null : new HistoryCheck(segments);
            SegmentWriter.Mark origin =
                    new SegmentWriter.Mark(new Segment(options.directory(), 0, Instant.EPOCH), 0, Link.origin());
            SegmentWriter tail = new SegmentWriter(
                    disk, history == null ? origin : history.end().mark());
            opened.add(0, tail);
            Journal journal = new Journal(options, systemRecords, clock, checkpointLog, guard, tail);
            journal.start(history);
            opened.clear();
            return journal;
        } catch (FileSystemException e) {
            throw new IOException("Cannot open the journal " + options.directory() + ": " + e, e);
        } finally {
            closeAll(opened);
        }
    }

    @Override
    public synchronized void append(List<EncodedRecord> records, boolean force) throws IOException {
        if (finished) {
            throw new IOException("The journal is closed");
        }
        if (records.isEmpty()) {
            if (force) {
                tail.sync();
            }
            return;
        }
        repair();
        try {
            write(records, force);
        } catch (IOException e) {
            if (!repair()) {
                throw e;
            }
            write(records, force);
        }
    }

    @Override
    public synchronized void maintain() throws IOException {
        if (finished) {
            return;
        }
        tail.sync();
        repair();
        Instant now = clock.instant();
        if (isFromAnotherDay(now)) {
            rotate();
        }
        // An idle journal has checkpoints too, so that a time without any shows that the application was not running.
        if (CheckpointRequest.take(options.directory()) || checkpoints.isDue(now)) {
            writer.checkpoint(Occasion.INTERVAL);
            checkpoints.restart(now);
        }
        if (erasures.answer()) {
            cursors.values().forEach(JournalCursor::reopen);
            onNewSegment();
        }
        if (cleanupWanted || cleanups.isDue(now)) {
            deleteAndRewrite(now);
        }
    }

    @Override
    public synchronized Cursor cursor(String sink) throws IOException {
        JournalCursor cursor = cursors.get(sink);
        if (cursor == null) {
            cursor = new JournalCursor(sink, tail, new Decryptor(options.encryptionKeys()));
            cursors.put(sink, cursor);
        }
        return cursor;
    }

    @Override
    public UnaryOperator<EncodedRecord> newDigester() {
        return new Digester(options.encryptionKey())::attachDigest;
    }

    @Override
    public boolean isOverItsLimit() {
        return retention.isHeldByMinAge();
    }

    @Override
    public synchronized void finish() throws IOException {
        if (!finished) {
            finished = true;
            try {
                repair();
                writer.checkpoint(Occasion.STOP);
            } finally {
                tail.sync();
            }
        }
    }

    /** Finishes, if that has not been done, and gives up the directory. It may be called again. */
    @Override
    public synchronized void close() throws IOException {
        List<Closeable> steps = new ArrayList<>(List.of(this::finish, rewriter::stop));
        steps.addAll(cursors.values());
        steps.addAll(List.of(tail, guard));
        closeAll(steps);
    }

    private void start(@Nullable HistoryCheck history) throws IOException {
        if (history == null) {
            writer.beginSegment();
        } else {
            options.requireKeysOf(history.end().statement());
            writer.resume(history, options.signingKey());
            writer.start(history);
            segmentHasRecords = true;
        }
        erasures.refuseOlder();
    }

    private void write(List<EncodedRecord> records, boolean force) throws IOException {
        if (isFromAnotherDay(clock.instant())
                || (segmentHasRecords && tail.written().length() >= options.segmentBytes())) {
            rotate();
        }
        writer.append(records, sealer, force);
        segmentHasRecords = true;
    }

    private boolean repair() throws IOException {
        boolean repaired = guard.repair(tail, writer);
        if (repaired) {
            onNewSegment();
        }
        return repaired;
    }

    private void rotate() throws IOException {
        writer.closeSegment();
        writer.beginSegment();
        onNewSegment();
    }

    private void onNewSegment() {
        segmentHasRecords = false;
        checkpoints.restart(clock.instant());
        cleanupWanted = true;
    }

    private void deleteAndRewrite(Instant now) throws IOException {
        cleanups.restart(now);
        cleanupWanted = false;
        if (!options.retention().isOn() && !options.compress() && !rewriter.isErasing()) {
            return;
        }
        long open = tail.written().segment().first();
        List<Segment> segments = Segment.list(options.directory()).stream()
                .filter(segment -> segment.first() <= open)
                .toList();
        Map<String, Long> acknowledged = new TreeMap<>();
        cursors.forEach((sink, cursor) -> acknowledged.put(sink, cursor.position()));
        boolean decided = retention.apply(segments, acknowledged, now);
        boolean started = rewriter.offer(segments.stream()
                .filter(segment -> options.compress() && segment.first() < open)
                .toList());
        cleanupWanted = !decided || !started;
    }

    private boolean isFromAnotherDay(Instant now) {
        Instant opened = tail.written().segment().opened();
        return !now.truncatedTo(ChronoUnit.DAYS).equals(opened.truncatedTo(ChronoUnit.DAYS));
    }

    private static void closeAll(List<Closeable> steps) throws IOException {
        if (!steps.isEmpty()) {
            Closeable rest = () -> closeAll(steps.subList(1, steps.size()));
            try (rest) {
                steps.get(0).close();
            }
        }
    }
}

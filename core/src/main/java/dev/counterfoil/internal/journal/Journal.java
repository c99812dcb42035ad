package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.delivery.JournalStore;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.journal.StatementFactory.Occasion;
import dev.counterfoil.internal.journal.chain.Decryptor;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Sealer;
import dev.counterfoil.internal.journal.files.PrivateFiles;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.SystemRecords;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A journal that is open for writing. It decides when to rotate, checkpoint, compress and delete. */
public final class Journal implements JournalStore {
    private static final Logger LOG = Logger.getLogger(Diagnostics.LOGGER);
    private static final Duration CLEANUP_INTERVAL = Duration.ofMinutes(1);

    private final JournalOptions options;
    private final Clock clock;
    private final WriterLock lock;
    private final SegmentWriter tail;
    private final ChainWriter writer;
    private final Sealer sealer;
    private final Compressor compressor = new Compressor();
    private final Map<String, JournalCursor> cursors = new TreeMap<>();

    /** When the oldest record that no checkpoint covers was appended. */
    private @Nullable Instant uncoveredSince;

    private @Nullable Instant lastCleanup;
    private boolean segmentHasRecords;
    private boolean finished;

    private Journal(
            JournalOptions options,
            SystemRecords systemRecords,
            Clock clock,
            Consumer<EncodedRecord> checkpointLog,
            WriterLock lock,
            SegmentWriter tail) {
        this.options = options;
        this.clock = clock;
        this.lock = lock;
        this.tail = tail;
        EncryptionKey key = options.encryptionKeys().isEmpty()
                ? null
                : options.encryptionKeys().get(0);
        sealer = new Sealer(key);
        StatementFactory statements =
                new StatementFactory(systemRecords, options.signingKey(), key == null ? null : key.id());
        writer = new ChainWriter(tail, statements, clock, checkpointLog);
    }

    /**
     * Opens or creates the journal that the settings name, and recovers it if its last writer crashed.
     *
     * @param checkpointLog gets each record that the journal writes about itself, as stored, once it is on the disk; the first
     *     before this method returns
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
            WriterLock lock =
                    WriterLock.acquire(PrivateFiles.createDirectories(options.directory()), options.lockTimeout());
            opened.add(lock);
            StagedChange.settle(options.directory());
            List<Segment> segments = Segment.list(options.directory());
            SegmentEnd ending = segments.isEmpty() ? null : SegmentEnd.of(segments.get(segments.size() - 1));
            SegmentWriter.Mark origin =
                    new SegmentWriter.Mark(new Segment(options.directory(), 0, Instant.EPOCH), 0, Link.origin());
            SegmentWriter tail = new SegmentWriter(disk, ending == null ? origin : ending.mark());
            opened.add(0, tail);
            Journal journal = new Journal(options, systemRecords, clock, checkpointLog, lock, tail);
            journal.start(ending);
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
        Instant now = clock.instant();
        if (isFromAnotherDay(now) || (segmentHasRecords && tail.written().length() >= options.segmentBytes())) {
            rotate();
        }
        writer.append(records, sealer, force);
        segmentHasRecords = true;
        if (uncoveredSince == null) {
            uncoveredSince = now;
        }
    }

    @Override
    public synchronized void maintain() throws IOException {
        if (finished) {
            return;
        }
        tail.sync();
        Instant now = clock.instant();
        if (Files.notExists(tail.written().segment().plainFile())) {
            Path lost = tail.written().segment().plainFile();
            rotate();
            LOG.warning(lost + " was deleted or moved while it was being written. The chain goes on in a new segment");
        } else if (segmentHasRecords && isFromAnotherDay(now)) {
            rotate();
        } else if (uncoveredSince != null && hasPassed(options.checkpointInterval(), uncoveredSince, now)) {
            writer.checkpoint(Occasion.INTERVAL);
            uncoveredSince = null;
        }
        if (lastCleanup == null || hasPassed(CLEANUP_INTERVAL, lastCleanup, now)) {
            deleteAndCompress(now);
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
    public synchronized void finish() throws IOException {
        if (!finished) {
            finished = true;
            try {
                writer.checkpoint(Occasion.STOP);
            } finally {
                tail.sync();
            }
        }
    }

    /** Finishes, if that has not been done, and gives up the directory. It may be called again. */
    @Override
    public synchronized void close() throws IOException {
        List<Closeable> steps = new ArrayList<>(List.of(this::finish, compressor::stop));
        steps.addAll(cursors.values());
        steps.addAll(List.of(tail, lock));
        closeAll(steps);
    }

    private void start(@Nullable SegmentEnd ending) throws IOException {
        if (ending == null) {
            writer.beginSegment();
        } else {
            options.requireKeysOf(ending.statement());
            writer.resume(ending);
            writer.checkpoint(Occasion.START);
            segmentHasRecords = true;
        }
    }

    private void rotate() throws IOException {
        writer.beginSegment();
        segmentHasRecords = false;
        uncoveredSince = null;
        lastCleanup = null;
    }

    private void deleteAndCompress(Instant now) throws IOException {
        lastCleanup = now;
        if (!options.retention().isOn() && !options.compress()) {
            return;
        }
        long open = tail.written().segment().first();
        List<Segment> segments = Segment.list(options.directory()).stream()
                .filter(segment -> segment.first() <= open)
                .toList();
        Map<String, Long> acknowledged = new TreeMap<>();
        cursors.forEach((sink, cursor) -> acknowledged.put(sink, cursor.position()));
        int expired = options.retention().expired(segments, acknowledged, now);
        if (expired > 0) {
            delete(segments.subList(0, expired), segments.get(expired).first() - 1);
        }
        if (options.compress()
                && !compressor.offer(segments.subList(expired, Math.max(expired, segments.size() - 1)))) {
            lastCleanup = null;
        }
    }

    private void delete(List<Segment> segments, long through) throws IOException {
        List<String> unshipped = Retention.behind(
                CursorFile.all(options.directory(), tail.written().link()), through);
        if (!unshipped.isEmpty()) {
            LOG.warning("Retention deletes records that never reached " + String.join(" and ", unshipped)
                    + ", no longer among the sinks. Delete a retired sink's file in "
                    + options.directory().resolve(CursorFile.FOLDER));
        }
        writer.recordRetention(through, unshipped);
        for (Segment segment : segments) {
            compressor.delete(segment);
            // One at a time, so that a power cut cannot leave a hole between older and newer segments.
            PrivateFiles.syncDirectory(options.directory());
        }
    }

    private boolean isFromAnotherDay(Instant now) {
        Instant opened = tail.written().segment().opened();
        return !now.truncatedTo(ChronoUnit.DAYS).equals(opened.truncatedTo(ChronoUnit.DAYS));
    }

    /** A clock that was set back counts too, or it would put things off for as long as it was wrong. */
    private static boolean hasPassed(Duration interval, Instant since, Instant now) {
        return Duration.between(since, now).abs().compareTo(interval) >= 0;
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

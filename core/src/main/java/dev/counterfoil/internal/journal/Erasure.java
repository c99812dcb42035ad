package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.journal.StatementFactory.Occasion;
import dev.counterfoil.internal.journal.chain.Decryptor;
import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Ranges;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.chain.Tombstone;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.PrivateFiles;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.journal.keys.SigningKey;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.SystemRecords;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Replaces a subject's records with tombstones, so that the data is gone and the chain still verifies. */
public final class Erasure {
    /** Keeps an erasure record below 100 kB, which every sink accepts. */
    private static final int RANGES_PER_STATEMENT = 2000;

    /** A record that would be erased, decrypted. */
    public record Match(Path file, long line, EncodedRecord record) {}

    /**
     * What an erasure covers.
     *
     * @param records how many records
     * @param segments how many segments hold them
     * @param setAside how many copies of them were set aside
     * @param unreadable up to 100 damaged lines, as {@code file:line}, that stay although they might be the subject's
     */
    public record Summary(long records, int segments, int setAside, List<String> unreadable) {}

    private final Path directory;
    private final ErasureScope subject;
    private final Decryptor decryptor;

    /** Prepares to erase from a journal. An encrypted one needs all of its keys. */
    public Erasure(Path directory, ErasureScope subject, List<EncryptionKey> encryptionKeys) {
        this.directory = directory;
        this.subject = subject;
        decryptor = new Decryptor(encryptionKeys);
    }

    /**
     * Shows what {@link #apply} would erase, in the journal's order. It changes nothing, and a writer may be running.
     *
     * @throws KeyException if a record cannot be decrypted with the keys given
     */
    public Summary preview(Consumer<Match> matches) throws IOException {
        newestSegment();
        ErasureSelection selection = ErasureSelection.find(directory, subject, decryptor);
        for (Segment segment : selection.segments()) {
            try (LineReader lines = new LineReader(segment.open())) {
                while (lines.next()) {
                    Line line = selected(lines, selection);
                    byte[] record = line == null ? null : decryptor.decrypt(line);
                    if (record != null) {
                        matches.accept(new Match(segment.file(), lines.number(), new EncodedRecord(record)));
                    }
                }
            }
        }
        return summary(selection);
    }

    /**
     * Erases all of the subject's records or, if it fails or is killed before its commit, none. With nothing to erase it
     * records nothing.
     *
     * @param signingKey the journal's own key, if it has one
     * @throws JournalInUseException if a writer is running
     * @throws KeyException if a key is missing or is not the journal's
     */
    public Summary apply(@Nullable SigningKey signingKey, Clock clock) throws IOException {
        newestSegment();
        WriterLock lock = WriterLock.acquire(directory, Duration.ZERO);
        try (lock) {
            StagedChange.settle(directory);
            try {
                return commit(signingKey, clock);
            } finally {
                StagedChange.settle(directory);
            }
        }
    }

    /** Does everything up to and including the commit. The caller holds the lock, and settles afterwards. */
    Summary commit(@Nullable SigningKey signingKey, Clock clock) throws IOException {
        SegmentEnd ending = SegmentEnd.of(newestSegment());
        Statement last = ending.statement();
        requireOwnKey(last, signingKey);
        StatementFactory statements = new StatementFactory(
                new SystemRecords(last.origin(), clock),
                signingKey,
                last.detail(StatementFactory.ENCRYPTION_KEY).orElse(null));
        Link end;
        // Recovery comes first: a torn line may hold part of one of the subject's records.
        try (SegmentWriter tail = new SegmentWriter(SegmentWriter.Disk.REAL, ending.mark())) {
            new ChainWriter(tail, statements, clock, record -> {}).resume(ending);
            end = tail.written().link();
            PrivateFiles.copyOwner(
                    ending.mark().segment().file(), tail.written().segment().file());
        }
        ErasureSelection selection = ErasureSelection.find(directory, subject, decryptor);
        if (!selection.records().isEmpty()) {
            StagedChange staging =
                    new StagedChange(directory, ending.mark().segment().file());
            NavigableMap<Long, Tombstone> tombstones = record(selection, statements, end, clock, staging);
            for (Segment segment : selection.segments()) {
                staging.put(segment.file(), out -> rewrite(segment, selection, tombstones, out));
            }
            for (Path copy : selection.setAside()) {
                staging.deleteSetAside(copy);
            }
            staging.commit();
        }
        return summary(selection);
    }

    /** Stages the segment that records the erasure, and returns the tombstones by the first record of each kind. */
    private NavigableMap<Long, Tombstone> record(
            ErasureSelection selection, StatementFactory statements, Link end, Clock clock, StagedChange staging)
            throws IOException {
        NavigableMap<Long, Tombstone> tombstones = new TreeMap<>();
        Line latest = statements.checkpoint(end, Occasion.SEGMENT).line();
        List<Line> lines = new ArrayList<>(List.of(latest));
        for (Ranges part : selection.records().split(RANGES_PER_STATEMENT)) {
            latest = statements
                    .erasure(latest.link(), subject instanceof ErasureScope.User ? "user" : "request", part)
                    .line();
            lines.add(latest);
            tombstones.put(
                    part.stream().findFirst().orElseThrow(), new Tombstone(latest.sequence(), latest.timestamp()));
        }
        lines.add(statements.checkpoint(latest.link(), Occasion.STOP).line());
        staging.put(new Segment(directory, end.sequence() + 1, clock.instant()).plainFile(), out -> {
            for (Line line : lines) {
                out.write(line.copy());
                out.write('\n');
            }
        });
        return tombstones;
    }

    private static void rewrite(
            Segment segment, ErasureSelection selection, NavigableMap<Long, Tombstone> tombstones, OutputStream file)
            throws IOException {
        Hashes hashes = new Hashes();
        try (LineReader lines = new LineReader(segment.open());
                OutputStream out =
                        new BufferedOutputStream(segment.isCompressed() ? Compressor.gzip(file) : file, 1 << 16)) {
            while (lines.next()) {
                Line line = selected(lines, selection);
                Map.Entry<Long, Tombstone> tombstone = line == null ? null : tombstones.floorEntry(line.sequence());
                if (line != null && tombstone != null) {
                    out.write(tombstone.getValue().line(line.link(), hashes.digest(line)));
                } else {
                    out.write(lines.bytes(), lines.from(), lines.to() - lines.from());
                }
                out.write('\n');
            }
            out.write(lines.copy());
        }
    }

    private static @Nullable Line selected(LineReader lines, ErasureSelection selection) {
        Line line = Line.parse(lines.bytes(), lines.from(), lines.to());
        return line != null
                        && ErasureSelection.isErasable(line)
                        && selection.records().contains(line.sequence())
                ? line
                : null;
    }

    private void requireOwnKey(Statement last, @Nullable SigningKey key) throws KeyException {
        if (key == null && last.isSigned()) {
            throw new KeyException("The journal " + directory + " is signed, so erasing needs its signing key");
        }
        if (key != null && !last.isSignedBy(key)) {
            throw new KeyException("The journal " + directory
                    + (last.isSigned() ? " is signed with another key" : " is not signed, so erasing takes no key"));
        }
    }

    private Segment newestSegment() throws IOException {
        List<Segment> segments = Segment.list(directory);
        if (segments.isEmpty()) {
            throw new IOException(directory + " is not a journal: it has no segments");
        }
        return segments.get(segments.size() - 1);
    }

    private static Summary summary(ErasureSelection selection) {
        return new Summary(
                selection.records().count(),
                selection.segments().size(),
                selection.setAside().size(),
                selection.unreadable());
    }
}

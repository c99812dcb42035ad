package dev.counterfoil.cli.internal.export;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.cli.internal.record.RecordScanner;
import dev.counterfoil.cli.internal.source.ByteCounter;
import dev.counterfoil.cli.internal.source.JournalDirectories;
import dev.counterfoil.cli.internal.source.JournalEnd;
import dev.counterfoil.cli.internal.source.Progress;
import dev.counterfoil.internal.journal.chain.Decryptor;
import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.LineForm;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.erasure.PendingErasure;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.files.WriterLock;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.KeyException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Copies the records that pass a filter out of journals. Each comes with the digests of the lines between it and the
 * next signed statement, and with that statement. So the journal's own signatures prove it, and no key is needed.
 */
public final class Export {
    /**
     * What was exported.
     *
     * @param unsigned how many matching records were left out, because a crash has left no checkpoint after them
     */
    public record Summary(long records, long unsigned) {}

    private final Predicate<Entry> filter;
    private final Decryptor decryptor;
    private final Consumer<String> warnings;
    private final RecordScanner scanner = new RecordScanner();
    private final Hashes hashes = new Hashes();
    private long unsigned;

    /** The place of the line before, or null after one that could not be read. */
    private @Nullable Link previous;

    /** Whether a record has been written that no statement covers yet. */
    private boolean open;

    public Export(Predicate<Entry> filter, List<EncryptionKey> keys, Consumer<String> warnings) {
        this.filter = filter;
        this.warnings = warnings;
        decryptor = new Decryptor(keys);
    }

    /** Writes the export, with the filters as they were typed. */
    public Summary write(List<Path> directories, List<String> filters, Instant now, OutputStream out, Progress progress)
            throws IOException {
        ExportWriter writer = new ExportWriter(out, now, filters);
        ByteCounter counter = ByteCounter.of(directories, progress);
        for (JournalDirectories journal : JournalDirectories.group(directories)) {
            copy(journal, writer, counter);
        }
        return new Summary(writer.finish(), unsigned);
    }

    private void copy(JournalDirectories journal, ExportWriter writer, ByteCounter counter) throws IOException {
        JournalEnd end = JournalEnd.require(journal.newest());
        Statement through = end.hasUncoveredRecords() && WriterLock.isTaken(journal.newest())
                ? end.awaitCheckpoint(journal.newest()).orElse(end.statement())
                : end.statement();
        if (!through.isSigned()) {
            warnings.accept(journal.newest() + " is not signed, so the export cannot prove who wrote its records.");
        }
        previous = null;
        for (JournalDirectories.Stored stored : journal.list()) {
            try (LineReader lines = new LineReader(PendingErasure.open(stored.segment()))) {
                while (lines.next()) {
                    Line line = Line.parse(lines);
                    if (line == null) {
                        damaged(stored.segment(), lines, false);
                    } else if (line.sequence() <= through.sequence()) {
                        take(line, through.isSigned(), writer, stored.segment(), lines);
                    } else if (line.sequence() <= end.last() && matching(line) != null) {
                        unsigned++;
                    }
                }
                counter.add(stored.segment());
            } catch (NoSuchFileException e) {
                previous = null; // Retention has deleted it since the directory was listed.
            }
        }
        if (open) {
            throw new IOException(
                    journal.newest() + " is damaged: no checkpoint follows its last records. Run verify on it");
        }
    }

    private void take(Line line, boolean signed, ExportWriter writer, Segment segment, LineReader lines)
            throws IOException {
        Statement statement = Statement.read(line);
        Link before = previous == null && statement != null && !open ? statement.previous() : previous;
        byte[] record = matching(line);
        if (before == null || !hashes.follows(before, line)) {
            damaged(segment, lines, record != null);
        } else if (record != null || open) {
            if (!open) {
                writer.begin(before);
            }
            boolean covers = statement != null && (statement.isSigned() || !signed);
            if (record != null) {
                writer.record(record);
            } else if (statement != null && covers) {
                writer.statement(statement);
            } else {
                writer.digest(hashes.digest(line));
            }
            open = !covers;
        }
        previous = line.link();
    }

    /** Returns the line as readers get it, if it passes the filter. The chain does not cover a tombstone's text. */
    private byte @Nullable [] matching(Line line) throws KeyException {
        byte[] record = line.form() == LineForm.TOMBSTONE ? null : decryptor.decrypt(line);
        try {
            return record != null && filter.test(scanner.read(record)) ? record : null;
        } catch (IllegalArgumentException e) {
            return null; // A line that is no record does not match its hash either, and is reported for that.
        }
    }

    private void damaged(Segment segment, LineReader lines, boolean wanted) throws IOException {
        String where = segment.file() + ":" + lines.number();
        if (wanted || open) {
            throw new IOException(
                    where + " is damaged, so a matching record cannot be proved. Run verify on the journal");
        }
        warnings.accept(where + ": the chain is broken here, so matching records may be missing.");
        previous = null;
    }
}

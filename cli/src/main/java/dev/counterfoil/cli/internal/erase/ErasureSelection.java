package dev.counterfoil.cli.internal.erase;

import dev.counterfoil.cli.internal.source.ByteCounter;
import dev.counterfoil.cli.internal.source.Progress;
import dev.counterfoil.internal.journal.chain.DamagedLine;
import dev.counterfoil.internal.journal.chain.Decryptor;
import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.LineForm;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Ranges;
import dev.counterfoil.internal.journal.erasure.PendingErasure;
import dev.counterfoil.internal.journal.erasure.Tombstones;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.files.SetAsideFiles;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the records that an erasure covers. It checks the chain as it reads: someone who altered a record for a moment,
 * to make it look like the user's, could otherwise have it erased under a valid signature.
 */
final class ErasureSelection {
    private static final int MAX_UNREADABLE = 100;

    private final Path directory;
    private final RecordSelector selector;
    private final Decryptor decryptor;
    private final Hashes hashes = new Hashes();
    private final Set<Segment> segments = new LinkedHashSet<>();
    private final List<String> setAside = new ArrayList<>();
    private final Set<String> unreadable = new LinkedHashSet<>();
    private LongStream.Builder sequences = LongStream.builder();
    private final Ranges records = new Ranges();
    private @Nullable Link previous;
    private @Nullable DamagedLine damage;
    private long oldest;
    private long journal;

    /**
     * Reads a journal and its copies.
     *
     * @param through the last line to look at, or null for all
     */
    ErasureSelection(
            Path directory,
            ErasureScope scope,
            Decryptor decryptor,
            @Nullable Link through,
            OlderRecords older,
            Progress progress)
            throws IOException {
        this.directory = directory;
        this.decryptor = decryptor;
        selector = scope.newSelector();
        boolean complete;
        do {
            complete = readJournal(through, ByteCounter.of(List.of(directory), progress));
        } while (selector.needsAnotherPass() || !complete);
        // No chain vouches for the copies, so they come last, when they can no longer lead to a record in the journal.
        do {
            readCopies(older);
        } while (selector.needsAnotherPass());
        sequences.build().sorted().forEach(records::add);
    }

    Ranges records() {
        return records;
    }

    /** Returns the segments that hold them. */
    Set<Segment> segments() {
        return segments;
    }

    /** Returns the names of the files that hold copies of them. */
    List<String> setAside() {
        return setAside;
    }

    /** Returns the first damaged lines, as file and line, of which nobody can say whose they are. */
    List<String> unreadable() {
        return List.copyOf(unreadable);
    }

    /** Returns the first line that is not what the chain says. */
    @Nullable
    DamagedLine damage() {
        return damage;
    }

    /** Returns false if retention has deleted a segment meanwhile. */
    private boolean readJournal(@Nullable Link through, ByteCounter counter) throws IOException {
        sequences = LongStream.builder();
        segments.clear();
        previous = null;
        List<Segment> all = Segment.listExisting(directory);
        oldest = all.get(0).first();
        Segment last = all.get(all.size() - 1);
        for (Segment segment : all) {
            try (LineReader lines = new LineReader(PendingErasure.open(segment))) {
                while (lines.next()) {
                    take(Line.parse(lines), segment, lines.number());
                    if (previous != null && through != null && through.equals(previous)) {
                        return true;
                    }
                }
                if (lines.to() > lines.from() && !segment.equals(last)) {
                    noteUnreadable(segment.file(), lines.number() + 1);
                }
                counter.add(segment);
            } catch (NoSuchFileException e) {
                if (!all.equals(Segment.list(directory))) {
                    return false;
                }
                throw e;
            } catch (KeyException e) {
                throw e;
            } catch (IOException e) {
                throw new IOException("Cannot read " + segment.file() + ": " + e, e);
            }
        }
        if (through != null && through.sequence() >= oldest) {
            throw new IOException(directory + " was changed while it was read, so nothing is erased");
        }
        if (through != null) {
            // Retention has deleted all that there was to choose from.
            sequences = LongStream.builder();
            segments.clear();
        }
        return true;
    }

    private void take(@Nullable Line line, Segment segment, long number) throws KeyException {
        boolean linked =
                line != null && (previous == null ? line.form() == LineForm.STATEMENT : hashes.follows(previous, line));
        if (!linked && damage == null) {
            damage = new DamagedLine(segment.name(), number);
        }
        if (line != null) {
            previous = line.link();
            journal = line.link().journal();
        }
        if (isCovered(line, segment::file, number) && line != null) {
            sequences.add(line.sequence());
            segments.add(segment);
        }
    }

    private void readCopies(OlderRecords older) throws IOException {
        setAside.clear();
        for (Path file : SetAsideFiles.list(directory)) {
            try (LineReader lines = new LineReader(Files.newInputStream(file))) {
                Line line = lines.nextOrRest() ? Line.parse(lines) : null;
                if (isCovered(line, () -> file, 1) && line != null) {
                    setAside.add(String.valueOf(file.getFileName()));
                    if (line.sequence() < oldest) {
                        sequences.add(line.sequence());
                    }
                }
            }
        }
        older.read(journal, oldest, line -> {
            if (line.sequence() < oldest && isCovered(line, () -> Path.of("counterfoil_record"), line.sequence())) {
                sequences.add(line.sequence());
            }
        });
    }

    private boolean isCovered(@Nullable Line line, Supplier<Path> file, long number) throws KeyException {
        if (line != null && !Tombstones.isErasable(line)) {
            return false;
        }
        JsonValue record = line == null ? null : parse(decryptor.decrypt(line));
        if (record == null) {
            noteUnreadable(file.get(), number);
            return false;
        }
        return selector.covers(record);
    }

    private void noteUnreadable(Path file, long line) {
        if (unreadable.size() < MAX_UNREADABLE) {
            unreadable.add(file + ":" + line);
        }
    }

    private static @Nullable JsonValue parse(byte @Nullable [] record) {
        try {
            return record == null ? null : JsonValue.parse(record);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}

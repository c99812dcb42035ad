package dev.counterfoil.cli.internal.erase;

import static java.nio.file.StandardOpenOption.WRITE;

import dev.counterfoil.cli.internal.source.JournalEnd;
import dev.counterfoil.cli.internal.source.Progress;
import dev.counterfoil.internal.journal.StoppedJournal;
import dev.counterfoil.internal.journal.chain.Decryptor;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Occasion;
import dev.counterfoil.internal.journal.erasure.ErasureRequest;
import dev.counterfoil.internal.journal.erasure.PendingErasure;
import dev.counterfoil.internal.journal.erasure.Tombstones;
import dev.counterfoil.internal.journal.files.FileAccess;
import dev.counterfoil.internal.journal.files.JournalInUseException;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.PrivateFiles;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.files.SetAsideFiles;
import dev.counterfoil.internal.journal.files.WriterLock;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.journal.keys.SigningKey;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Replaces records with tombstones, so that the data is gone and the chain still verifies. */
public final class Erasure {
    private static final String LOCK = "erase.lock";

    /** A record that would be erased, decrypted. */
    public record Match(Path file, long line, EncodedRecord record) {}

    /**
     * What an erasure covers.
     *
     * @param records how many records
     * @param segments how many segments hold them
     * @param setAside how many copies of them were set aside
     * @param unreadable up to 100 damaged lines, as {@code file:line}, that stay although they might be among them
     */
    public record Summary(long records, int segments, int setAside, List<String> unreadable) {}

    private final Path directory;
    private final ErasureScope scope;
    private final Decryptor decryptor;
    private final OlderRecords older;
    private Progress progress = Progress.NONE;

    /** Prepares to erase from a journal. An encrypted one needs all of its keys. */
    public Erasure(Path directory, ErasureScope scope, List<EncryptionKey> encryptionKeys, OlderRecords older) {
        this.directory = directory;
        this.scope = scope;
        this.older = older;
        decryptor = new Decryptor(encryptionKeys);
    }

    /** Has each pass over the journal report how far it is. */
    public Erasure reportingTo(Progress progress) {
        this.progress = progress;
        return this;
    }

    /**
     * Shows what {@link #apply} would erase, in the journal's order, and changes nothing.
     *
     * @throws KeyException if a record cannot be decrypted with the keys given
     */
    public Summary preview(Consumer<Match> matches) throws IOException {
        ErasureSelection selection = new ErasureSelection(directory, scope, decryptor, null, older, progress);
        for (Segment segment : selection.segments()) {
            try (LineReader lines = new LineReader(PendingErasure.open(segment))) {
                while (lines.next()) {
                    Line line = Line.parse(lines);
                    boolean selected = line != null
                            && Tombstones.isErasable(line)
                            && selection.records().contains(line.sequence());
                    byte[] record = line != null && selected ? decryptor.decrypt(line) : null;
                    if (record != null) {
                        matches.accept(new Match(segment.file(), lines.number(), new EncodedRecord(record)));
                    }
                }
            }
        }
        return summary(selection);
    }

    /**
     * Erases all the records or, if it fails or is killed before its commit, none. With nothing to erase it records
     * nothing. If an application has the journal open, that one writes the erasure.
     *
     * @param key the journal's own key, if it has one
     * @param checkpointLog gets the statements that are written here, and so are in no application's log
     * @throws KeyException if a key is missing or is not the journal's
     */
    public Summary apply(
            @Nullable SigningKey key, @Nullable String reason, Clock clock, Consumer<EncodedRecord> checkpointLog)
            throws IOException {
        JournalEnd end = JournalEnd.require(directory);
        if (end.statement().is(Occasion.CLOSE) && Files.notExists(directory.resolve(WriterLock.FILE))) {
            throw new IOException(
                    directory
                            + " is an archive, whose chain goes on elsewhere. Copy its segments back into the journal, and erase there");
        }
        try (FileChannel erasers = FileChannel.open(lockFile(), WRITE)) {
            lock(erasers);
            StoppedJournal stopped;
            try {
                stopped = StoppedJournal.open(directory, key, clock, checkpointLog);
            } catch (JournalInUseException e) {
                RunningJournal running = new RunningJournal(directory, key);
                return erase(running.signedEnd(), reason, running::erase);
            }
            try (stopped) {
                return erase(stopped.end(), reason, stopped::erase);
            }
        }
    }

    private interface Writer {
        void erase(ErasureRequest request) throws IOException;
    }

    private Summary erase(Link through, @Nullable String reason, Writer writer) throws IOException {
        ErasureSelection selection = new ErasureSelection(directory, scope, decryptor, through, older, progress);
        if (selection.records().isEmpty()) {
            // These are copies of records that the journal has as tombstones already.
            for (String copy : selection.setAside()) {
                SetAsideFiles.delete(directory, copy);
            }
        } else {
            writer.erase(new ErasureRequest(
                    through, scope.by(), reason, selection.records(), selection.setAside(), selection.damage()));
        }
        return summary(selection);
    }

    private Path lockFile() throws IOException {
        Path file = directory.resolve(LOCK);
        try {
            FileAccess.copy(Segment.listExisting(directory).get(0).file(), PrivateFiles.create(file));
        } catch (FileAlreadyExistsException | NoSuchFileException e) {
            // It stays, like the writer's. Or retention has just deleted the model, and the file keeps this owner.
        }
        return file;
    }

    private void lock(FileChannel erasers) throws IOException {
        try {
            if (erasers.tryLock() != null) {
                return;
            }
        } catch (OverlappingFileLockException e) {
            // Reported below.
        }
        throw new IOException("Another erase is at work in " + directory + ". Run this one after it");
    }

    private static Summary summary(ErasureSelection selection) {
        return new Summary(
                selection.records().count(),
                selection.segments().size(),
                selection.setAside().size(),
                selection.unreadable());
    }
}

package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Occasion;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.erasure.ErasureRequest;
import dev.counterfoil.internal.journal.files.FileAccess;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.files.UnfinishedFiles;
import dev.counterfoil.internal.journal.files.WriterLock;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.journal.keys.SigningKey;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.SystemRecords;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A journal that no application has open, locked so that records can be erased from it. */
public final class StoppedJournal implements Closeable {
    private final WriterLock lock;
    private final SegmentWriter tail;
    private final ChainWriter writer;
    private final SegmentRewriter rewriter;

    /** The end that needs no stop checkpoint after it. */
    private Link stoppedAt;

    private StoppedJournal(
            WriterLock lock,
            SegmentEnd end,
            @Nullable SigningKey key,
            Clock clock,
            Consumer<EncodedRecord> checkpointLog) {
        this.lock = lock;
        Statement last = end.statement();
        StatementFactory statements = StatementFactory.forJournal(
                new SystemRecords(last.origin(), clock),
                key,
                Duration.ofMillis(last.number(Detail.INTERVAL_MS)),
                last.detail(Detail.ENCRYPTION_KEY).orElse(null));
        tail = new SegmentWriter(SegmentWriter.Disk.REAL, end.mark());
        writer = new ChainWriter(tail, statements, clock, checkpointLog);
        rewriter = new SegmentRewriter(end.mark().segment().directory());
        stoppedAt = end.mark().link();
    }

    /**
     * Locks a journal, recovers it if its writer crashed, and finishes any erasure that was interrupted. Recovery comes
     * first because a torn line may hold part of a record that is to go.
     *
     * @param key the journal's own key, if it has one
     * @param checkpointLog gets each statement that is added
     * @throws JournalInUseException if a writer is running
     * @throws KeyException if the key is missing or is not the journal's
     */
    public static StoppedJournal open(
            Path directory, @Nullable SigningKey key, Clock clock, Consumer<EncodedRecord> checkpointLog)
            throws IOException {
        boolean hadWriter = Files.exists(directory.resolve(WriterLock.FILE));
        Path model = Segment.listExisting(directory).get(0).file();
        WriterLock lock = WriterLock.acquire(directory, Duration.ZERO);
        Closeable onFailure = lock;
        try {
            for (Path file : hadWriter ? List.<Path>of() : WriterLock.files(directory)) {
                FileAccess.copy(model, file);
            }
            UnfinishedFiles.settle(directory);
            ErasureRequest.remove(directory);
            HistoryCheck history = new HistoryCheck(Segment.listExisting(directory));
            requireOwnKey(directory, history.end().statement(), key);
            StoppedJournal journal = new StoppedJournal(lock, history.end(), key, clock, checkpointLog);
            onFailure = journal;
            journal.writer.resume(history, key);
            journal.rewriter.finishErasure();
            return journal;
        } catch (IOException | RuntimeException e) {
            onFailure.close();
            throw e;
        }
    }

    /** Refuses any key but the one that signed a journal's last statement. */
    public static void requireOwnKey(Path directory, Statement last, @Nullable SigningKey key) throws KeyException {
        if (key == null && last.isSigned()) {
            throw new KeyException("The journal " + directory + " is signed, so erasing needs its signing key");
        }
        if (key != null && !last.isSignedBy(key)) {
            throw new KeyException("The journal " + directory
                    + (last.isSigned() ? " is signed with another key" : " is not signed, so erasing takes no key"));
        }
    }

    /** Returns the place of the last line, which is a statement. */
    public Link end() {
        return tail.written().link();
    }

    /** Records an erasure, and rewrites the segments that it concerns. */
    public void erase(ErasureRequest request) throws IOException {
        writer.recordErasure(request, true);
        stoppedAt = end();
        rewriter.expectErasure();
        rewriter.finishErasure();
    }

    @Override
    public void close() throws IOException {
        try (lock;
                tail) {
            if (!end().equals(stoppedAt)) {
                writer.checkpoint(Occasion.STOP);
            }
        }
    }
}

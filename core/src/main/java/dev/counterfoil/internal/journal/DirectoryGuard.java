package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.files.FileAccess;
import dev.counterfoil.internal.journal.files.PrivateFiles;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.files.WriterLock;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * Holds a journal's lock, and repairs the directory when someone deletes, moves or cuts its files under the writer. The
 * system lets a writer go on writing to a file that no name leads to, so this is checked around every write.
 */
final class DirectoryGuard implements Closeable {
    private final Path directory;
    private final boolean groupReadable;
    private WriterLock lock;

    /** Set until a repair is complete, since one that fails half way leaves a lock that looks sound. */
    private boolean lockWasLost;

    DirectoryGuard(JournalOptions options) throws IOException {
        directory = options.directory();
        groupReadable = options.groupReadable();
        lock = acquire(options.lockTimeout());
    }

    /**
     * Repairs whatever has been interfered with, records that in a new segment, and returns whether it had to. An open
     * segment that was moved or deleted is copied back from the descriptor that the writer still holds.
     *
     * @throws IOException if the journal cannot go on for now
     */
    boolean repair(SegmentWriter tail, ChainWriter writer) throws IOException {
        lockWasLost |= !lock.isEffective();
        boolean inPlace = tail.isInPlace();
        boolean unaltered = tail.isUnaltered();
        if (!lockWasLost && inPlace && unaltered) {
            return false;
        }
        if (!lock.isEffective()) {
            lock.close();
            lock = acquire(Duration.ZERO);
        }
        tail.rollBack();
        if (lockWasLost) {
            requireNoOtherWriter(tail.written());
        }
        if (!inPlace && unaltered) {
            tail.restore();
        }
        String what = !unaltered
                ? "The open segment was cut or extended"
                : inPlace ? "The lock was deleted" : "The open segment was deleted, moved or replaced";
        List<Segment> segments = Segment.list(directory);
        writer.recordLoss(
                what,
                unaltered,
                segments.isEmpty()
                        ? tail.written().link().sequence() + 1
                        : segments.get(0).first());
        lockWasLost = false;
        return true;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private WriterLock acquire(Duration timeout) throws IOException {
        WriterLock acquired = WriterLock.acquire(PrivateFiles.createDirectories(directory), timeout);
        try {
            FileAccess.setGroupReadable(directory, groupReadable);
            return acquired;
        } catch (IOException e) {
            acquired.close();
            throw e;
        }
    }

    /** Another writer may have come and gone while the lock was lost. Going on would mix two chains. */
    private void requireNoOtherWriter(SegmentWriter.Mark ours) throws IOException {
        List<Segment> segments = Segment.list(directory);
        if (segments.isEmpty()) {
            return;
        }
        Segment newest = segments.get(segments.size() - 1);
        Statement header = Statement.firstOf(newest);
        if (newest.first() > ours.segment().first()
                || (header != null
                        && header.line().link().journal() != ours.link().journal())
                || (newest.equals(ours.segment()) && newest.size() > ours.length())) {
            throw new IOException("Another writer has used the journal " + directory
                    + " since its lock was deleted. Restart the application to continue what that one left");
        }
    }
}

package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.files.FileIdentity;
import dev.counterfoil.internal.journal.files.PrivateFiles;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.json.Bytes;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The end of the journal, where bytes are added all or none. One thread writes; any thread may sync and read the marks.
 *
 * <p>It writes through {@link RandomAccessFile}, because an interrupt would close a channel.
 */
final class SegmentWriter implements Closeable {

    /** A point between two lines: so many bytes into a segment, after the record with a link. */
    record Mark(Segment segment, long length, Link link) {}

    /** Opens a segment for writing. Tests put a disk that fails here. */
    interface Disk {
        Disk REAL = file -> new RandomAccessFile(file.toFile(), "rw");

        RandomAccessFile open(Path file) throws IOException;
    }

    private final Disk disk;
    private final Object syncing = new Object();
    private @Nullable RandomAccessFile file;
    private @Nullable FileIdentity identity;
    private volatile Mark written;
    private volatile Mark synced;
    private long uncommitted;
    private @Nullable Path abandoned;

    /** Starts at a mark with no file open: {@link #resume} or {@link #begin} comes next. */
    SegmentWriter(Disk disk, Mark end) {
        this.disk = disk;
        written = end;
        synced = end;
    }

    /** Returns the end of what has been committed. */
    Mark written() {
        return written;
    }

    /** Returns the end of what no crash can take back. */
    Mark synced() {
        return synced;
    }

    /** Opens the last segment again, whose last writer may have left it unsynced. */
    void resume() throws IOException {
        RandomAccessFile resumed = disk.open(written.segment().plainFile());
        file = resumed;
        identity = new FileIdentity(written.segment().plainFile());
        resumed.getFD().sync();
        resumed.seek(written.length());
    }

    /**
     * Puts a line in place of a torn one. It is written over the torn bytes before the rest of them is cut, so that a
     * crash in between leaves another torn line, never a repair that nothing records.
     */
    void replaceTornLine(Bytes line, Link link) throws IOException {
        write(line);
        file().setLength(written.length() + uncommitted);
        commit(link, true);
    }

    /** Closes the segment and begins another, which appears whole with its first lines or not at all. */
    void begin(Segment segment, Bytes firstLines, Link link) throws IOException {
        rollBack();
        sync();
        Path prepared = PrivateFiles.prepareInJournal(
                segment.plainFile(), out -> out.write(firstLines.array(), 0, firstLines.length()));
        abandoned = segment.plainFile();
        PrivateFiles.move(prepared, segment.plainFile());
        FileIdentity nextIdentity = new FileIdentity(segment.plainFile());
        RandomAccessFile next = disk.open(segment.plainFile());
        abandoned = null;
        synchronized (syncing) {
            RandomAccessFile previous = file;
            file = next;
            identity = nextIdentity;
            written = new Mark(segment, firstLines.length(), link);
            synced = written;
            try (previous) {
                next.seek(firstLines.length());
            }
        }
    }

    /** Adds bytes that count only after {@link #commit}. */
    void write(Bytes lines) throws IOException {
        uncommitted += lines.length();
        file().write(lines.array(), 0, lines.length());
    }

    /** Makes the bytes count. If forced, it returns only when they are on the disk, in a file that is still the segment. */
    void commit(Link link, boolean force) throws IOException {
        Mark mark = new Mark(written.segment(), written.length() + uncommitted, link);
        if (force) {
            synchronized (syncing) {
                file().getFD().sync();
                if (!isInPlace() || !isUnaltered()) {
                    throw new IOException(written.segment().plainFile() + " was moved, deleted or cut during a write");
                }
                written = mark;
                synced = mark;
            }
        } else {
            written = mark;
        }
        uncommitted = 0;
    }

    /** Returns whether the segment's name still leads to the file that is being written. */
    boolean isInPlace() {
        return identity != null && identity.isInPlace();
    }

    /** Returns whether nobody else has cut or extended that file, wherever it is now. */
    boolean isUnaltered() throws IOException {
        RandomAccessFile open = file();
        long length = written.length() + uncommitted;
        if (open.length() != length) {
            return false;
        }
        // A write that follows a cut restores the length, but leaves zeros where the last line feed was.
        open.seek(written.length() - 1);
        int last = open.read();
        open.seek(length);
        return last != 0;
    }

    /** Copies the file that is being written back to the segment's name. {@link #begin} comes next. */
    void restore() throws IOException {
        RandomAccessFile open = file();
        Path target = written.segment().plainFile();
        open.seek(0);
        Path copy = PrivateFiles.prepareInJournal(target, out -> {
            byte[] buffer = new byte[1 << 16];
            for (long left = written.length(); left > 0; left -= buffer.length) {
                int count = (int) Math.min(left, buffer.length);
                open.readFully(buffer, 0, count);
                out.write(buffer, 0, count);
            }
        });
        PrivateFiles.move(copy, target);
    }

    /** Takes back whatever a failure left behind. It must succeed before anything more is written. */
    void rollBack() throws IOException {
        if (abandoned != null) {
            Files.deleteIfExists(abandoned);
            PrivateFiles.syncDirectory(written.segment().directory());
            abandoned = null;
        }
        if (uncommitted > 0) {
            file().setLength(Math.min(written.length(), file().length()));
            file().seek(written.length());
            uncommitted = 0;
        }
    }

    void sync() throws IOException {
        synchronized (syncing) {
            Mark mark = written;
            if (!mark.equals(synced)) {
                file().getFD().sync();
                synced = mark;
            }
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (syncing) {
            if (file != null) {
                file.close();
                file = null;
            }
        }
    }

    private RandomAccessFile file() throws IOException {
        if (file == null) {
            throw new IOException("The journal is closed");
        }
        return file;
    }
}

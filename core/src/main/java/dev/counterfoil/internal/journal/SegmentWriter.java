package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.journal.chain.Link;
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

    /** Closes the segment and begins another, which appears whole with its first line or not at all. */
    void begin(Segment segment, Bytes firstLine, Link link) throws IOException {
        rollBack();
        sync();
        Path prepared =
                PrivateFiles.prepare(segment.plainFile(), out -> out.write(firstLine.array(), 0, firstLine.length()));
        abandoned = segment.plainFile();
        PrivateFiles.move(prepared, segment.plainFile());
        RandomAccessFile next = disk.open(segment.plainFile());
        abandoned = null;
        synchronized (syncing) {
            RandomAccessFile previous = file;
            file = next;
            written = new Mark(segment, firstLine.length(), link);
            synced = written;
            try (previous) {
                next.seek(firstLine.length());
            }
        }
    }

    /** Adds bytes that count only after {@link #commit}. */
    void write(Bytes lines) throws IOException {
        uncommitted += lines.length();
        file().write(lines.array(), 0, lines.length());
    }

    void commit(Link link, boolean force) throws IOException {
        Mark mark = new Mark(written.segment(), written.length() + uncommitted, link);
        if (force) {
            synchronized (syncing) {
                file().getFD().sync();
                written = mark;
                synced = mark;
            }
        } else {
            written = mark;
        }
        uncommitted = 0;
    }

    /** Takes back whatever a failure left behind. It must succeed before anything more is written. */
    void rollBack() throws IOException {
        if (abandoned != null) {
            Files.deleteIfExists(abandoned);
            PrivateFiles.syncDirectory(written.segment().directory());
            abandoned = null;
        }
        if (uncommitted > 0) {
            file().setLength(written.length());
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

package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.journal.erasure.PendingErasure;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Follows a journal from segment to segment, and never reads a byte that a crash or a failed write could take back. */
final class SyncedLines implements Closeable {

    private final SegmentWriter tail;
    private Segment segment;
    private @Nullable LineReader lines;

    /** Begins with the segment that holds a record, or with the oldest if that record is gone. */
    SyncedLines(SegmentWriter tail, long sequence) throws IOException {
        this.tail = tail;
        List<Segment> segments = segments(tail.synced());
        segment = segments.get(0);
        for (Segment later : segments) {
            segment = later.first() <= sequence ? later : segment;
        }
    }

    /** Returns the reader, moved to the next line, or null if there is none yet. */
    @Nullable
    LineReader next() throws IOException {
        while (true) {
            // Taken first: only a segment that was closed before this read is known to have ended.
            SegmentWriter.Mark synced = tail.synced();
            boolean closed = segment.first() < synced.segment().first();
            try {
                if (lines == null) {
                    lines = new LineReader(new Limited(PendingErasure.open(segment), segment));
                }
                if (closed ? lines.nextOrRest() : lines.next()) {
                    return lines;
                }
            } catch (ZipException | EOFException | NoSuchFileException e) {
                if (!closed) {
                    throw e;
                }
                Diagnostics.warn("The rest of " + segment.file()
                        + " cannot be read, and is not delivered. Run counterfoil verify. The cause: " + e);
            }
            if (!closed) {
                return null;
            }
            close();
            long finished = segment.first();
            segment = segments(synced).stream()
                    .filter(later -> later.first() > finished)
                    .findFirst()
                    .orElse(synced.segment());
        }
    }

    Segment segment() {
        return segment;
    }

    @Override
    public void close() throws IOException {
        LineReader open = lines;
        lines = null;
        if (open != null) {
            open.close();
        }
    }

    private static List<Segment> segments(SegmentWriter.Mark synced) throws IOException {
        List<Segment> segments = Segment.list(synced.segment().directory()).stream()
                .filter(segment -> segment.first() <= synced.segment().first())
                .toList();
        return segments.isEmpty() ? List.of(synced.segment()) : segments;
    }

    private final class Limited extends FilterInputStream {
        private final Segment source;
        private long offset;

        Limited(InputStream in, Segment source) {
            super(in);
            this.source = source;
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            SegmentWriter.Mark synced = tail.synced();
            long allowed = source.first() < synced.segment().first() ? length : synced.length() - offset;
            int count = allowed <= 0 ? -1 : in.read(bytes, from, (int) Math.min(length, allowed));
            offset += Math.max(count, 0);
            return count;
        }
    }
}

package dev.counterfoil.cli.internal.source;

import dev.counterfoil.internal.journal.files.Segment;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Adds up the bytes that are read from any number of streams, and reports them as {@link Progress}. Any thread may read,
 * but only the one that began to count reports, since that one writes the command's other output too.
 */
public final class ByteCounter {
    private final Progress progress;
    private final long total;
    private final Thread owner = Thread.currentThread();
    private final AtomicLong done = new AtomicLong();

    private ByteCounter(Progress progress, long total) {
        this.progress = progress;
        this.total = total;
    }

    /** Begins to count the reading of journal directories and files. The size of a pipe is not known. */
    public static ByteCounter of(List<Path> sources, Progress progress) throws IOException {
        long total = 0;
        for (Path source : sources) {
            if (Files.isDirectory(source)) {
                for (Segment segment : Segment.list(source)) {
                    total += JournalDirectories.sizeOf(segment);
                }
            } else if (Files.isRegularFile(source)) {
                total += Files.size(source);
            }
        }
        ByteCounter counter = new ByteCounter(progress, total);
        counter.add(0);
        return counter;
    }

    /** Counts a segment that was read some other way. */
    public void add(Segment segment) throws IOException {
        add(JournalDirectories.sizeOf(segment));
    }

    private void add(long bytes) {
        long sum = done.addAndGet(bytes);
        if (Thread.currentThread().equals(owner)) {
            progress.at(sum, total);
        }
    }

    public InputStream counting(InputStream stream) {
        return new FilterInputStream(stream) {
            /** The stream of a named pipe fails when it is asked. */
            @Override
            public int available() {
                return 0;
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = super.read(target, offset, length);
                add(Math.max(0, count));
                return count;
            }
        };
    }
}

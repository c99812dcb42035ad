package dev.counterfoil.cli.internal.verify;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Link;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sorts what verification needs of each record by journal and number, in a temporary file when there is much. */
final class RecordSorter implements Closeable {
    private static final int ENTRY_BYTES = 5 * Long.BYTES + 2 * Integer.BYTES + 1 + 2 * Hashes.BYTES;
    private static final int ENTRIES_PER_BLOCK = 64;
    private static final Comparator<Entry> ORDER = Comparator.<Entry>comparingLong(entry -> entry.link.journal())
            .thenComparingLong(entry -> entry.link.sequence());

    /** One record of a dump, without its content. The source and the tombstone are indexes into the caller's lists. */
    static final class Entry {
        static final int NO_TOMBSTONE = -1;
        private static final Timeline.Point NO_POINT = new Timeline.Point(0, 0, (byte) 0);

        final Link link;
        final byte[] digest;
        final int source;
        final long line;
        final int tombstone;

        /** Null unless it is a statement that can be believed. */
        final Timeline.@Nullable Point point;

        Entry(Link link, byte[] digest, int source, long line, int tombstone, Timeline.@Nullable Point point) {
            this.point = point;
            this.link = link;
            this.digest = digest;
            this.source = source;
            this.line = line;
            this.tombstone = tombstone;
        }

        private void writeTo(ByteBuffer out) {
            out.putLong(link.journal()).putLong(link.sequence()).put(link.hash());
            out.put(digest).putInt(source).putLong(line).putInt(tombstone);
            Timeline.Point written = point == null ? NO_POINT : point;
            out.putLong(written.epochMillis()).putLong(written.intervalMillis()).put(written.sort());
        }

        private static Entry read(ByteBuffer in) {
            return new Entry(
                    new Link(in.getLong(), in.getLong(), hash(in)),
                    hash(in),
                    in.getInt(),
                    in.getLong(),
                    in.getInt(),
                    point(in));
        }

        private static Timeline.@Nullable Point point(ByteBuffer in) {
            Timeline.Point point = new Timeline.Point(in.getLong(), in.getLong(), in.get());
            return point.equals(NO_POINT) ? null : point;
        }

        private static byte[] hash(ByteBuffer in) {
            byte[] hash = new byte[Hashes.BYTES];
            in.get(hash);
            return hash;
        }
    }

    private final int entriesPerRun;
    private final List<Entry> unsorted = new ArrayList<>();
    private final PriorityQueue<Run> runs = new PriorityQueue<>(Comparator.comparing(run -> run.head, ORDER));
    private @Nullable FileChannel file;

    RecordSorter(int entriesPerRun) {
        this.entriesPerRun = entriesPerRun;
    }

    void add(Entry entry) throws IOException {
        if (unsorted.size() == entriesPerRun) {
            spill();
        }
        unsorted.add(entry);
    }

    /** Hands over every entry in order, once. */
    void drain(Consumer<Entry> consumer) throws IOException {
        if (file == null) {
            unsorted.sort(ORDER);
            unsorted.forEach(consumer);
            return;
        }
        spill();
        for (Run run = runs.poll(); run != null; run = runs.poll()) {
            consumer.accept(run.head);
            if (run.hasMore()) {
                run.head = run.read();
                runs.add(run);
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private void spill() throws IOException {
        if (file == null) {
            file = FileChannel.open(Files.createTempFile("counterfoil-dump", null), READ, WRITE, DELETE_ON_CLOSE);
        }
        unsorted.sort(ORDER);
        ByteBuffer bytes = ByteBuffer.allocate(unsorted.size() * ENTRY_BYTES);
        unsorted.forEach(entry -> entry.writeTo(bytes));
        unsorted.clear();
        long start = file.position();
        for (bytes.flip(); bytes.hasRemaining(); ) {
            file.write(bytes);
        }
        runs.add(new Run(file, start, file.position()));
    }

    /** A sorted stretch of the file. */
    private static final class Run {
        private final FileChannel file;
        private final ByteBuffer block =
                ByteBuffer.allocate(ENTRIES_PER_BLOCK * ENTRY_BYTES).flip();
        private final long end;
        private long position;
        private Entry head;

        Run(FileChannel file, long start, long end) throws IOException {
            this.file = file;
            this.end = end;
            position = start;
            head = read();
        }

        boolean hasMore() {
            return block.hasRemaining() || position < end;
        }

        private Entry read() throws IOException {
            if (!block.hasRemaining()) {
                block.clear().limit((int) Math.min(block.capacity(), end - position));
                while (block.hasRemaining()) {
                    if (file.read(block, position + block.position()) < 0) {
                        throw new EOFException("A temporary file has shrunk");
                    }
                }
                position += block.flip().limit();
            }
            return Entry.read(block);
        }
    }
}

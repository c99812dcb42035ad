package dev.counterfoil.cli.internal.source;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.internal.record.Kind;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The records of several sources as one stream. A record is written when its work ends, so that is the time by which
 * each source is in order already, and by which they merge while only one record of each is held.
 */
public final class MergedSources implements Closeable {
    private record Head(Entry entry, long ended, int source) {}

    private final List<Source> sources;
    private final @Nullable ParallelSieve sieve;
    private long count;

    private MergedSources(List<Source> sources, @Nullable ParallelSieve sieve) {
        this.sources = sources;
        this.sieve = sieve;
    }

    public static boolean isStandardInput(Path source) {
        return source.toString().equals("-");
    }

    /** Checks that every source is there. */
    public static MergedSources open(List<Path> given, InputStream standardInput, ReadOptions options)
            throws IOException {
        List<Path> paths = given.stream().distinct().toList();
        ByteCounter counter = ByteCounter.of(paths, options.progress());
        ParallelSieve sieve = options.only() == null ? null : new ParallelSieve(options.only(), paths.size());
        List<Source> sources = new ArrayList<>();
        for (Path path : paths) {
            // A pipe may never end, and what it has given so far must not wait for more.
            ParallelSieve ahead = Files.isRegularFile(path) || Files.isDirectory(path) ? sieve : null;
            Source.Text text = raw -> {
                InputStream utf8 = Decoding.toUtf8(counter.counting(raw));
                return ahead == null ? utf8 : ahead.sift(utf8);
            };
            FileSequence files = files(path, standardInput, options.follow());
            sources.add(new Source(files, text, options.keys(), options.problems()));
        }
        return new MergedSources(sources, sieve);
    }

    /** Passes on all the records that are there now. When following, the next call goes on from there. */
    public void read(Consumer<Entry> records) throws IOException {
        read(records, () -> false);
    }

    /** Passes on records until the caller has had enough, and then reads no further. */
    public void read(Consumer<Entry> records, BooleanSupplier enough) throws IOException {
        Queue<Head> heads =
                new PriorityQueue<>(Comparator.comparingLong(Head::ended).thenComparingInt(Head::source));
        for (int source = 0; source < sources.size(); source++) {
            advance(source, heads);
        }
        for (Head head = heads.poll(); head != null; head = heads.poll()) {
            count++;
            records.accept(head.entry());
            if (enough.getAsBoolean()) {
                return;
            }
            advance(head.source(), heads);
        }
    }

    /** Returns how many records have been read. */
    public long count() {
        return count + (sieve == null ? 0 : sieve.removed());
    }

    @Override
    public void close() throws IOException {
        if (sieve != null) {
            sieve.close();
        }
        for (Source source : sources) {
            source.close();
        }
    }

    private void advance(int source, Queue<Head> heads) throws IOException {
        Entry entry = sources.get(source).next();
        if (entry != null) {
            // A tombstone has the time of its erasure, and would hold up the records behind it until then.
            heads.add(new Head(entry, entry.is(Kind.ERASED) ? Long.MIN_VALUE : entry.ended(), source));
        }
    }

    private static FileSequence files(Path path, InputStream standardInput, boolean follow) throws IOException {
        if (isStandardInput(path)) {
            return new StandardInput(standardInput);
        }
        path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
        return Files.isDirectory(path) ? new Segments(path, follow) : new LogFile(path, follow);
    }
}

package dev.counterfoil.cli.internal.source;

import dev.counterfoil.cli.internal.record.Entry;
import dev.counterfoil.internal.journal.chain.Decryptor;
import dev.counterfoil.internal.journal.keys.EncryptionKey;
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

/**
 * The records of several sources as one stream. A record is written when its work ends, so that is the time by which
 * each source is in order already, and by which they merge while only one record of each is held.
 */
public final class MergedSources implements Closeable {
    private record Head(Entry entry, long ended, int source) {}

    private final List<Source> sources;
    private long count;

    private MergedSources(List<Source> sources) {
        this.sources = sources;
    }

    public static boolean isStandardInput(Path source) {
        return source.toString().equals("-");
    }

    /** Checks that every source is there. With {@code follow}, the files are expected to grow and to be rotated. */
    public static MergedSources open(
            List<Path> paths, InputStream standardInput, List<EncryptionKey> keys, boolean follow, ReadErrors problems)
            throws IOException {
        List<Source> sources = new ArrayList<>();
        for (Path path : paths.stream().distinct().toList()) {
            sources.add(new Source(files(path, standardInput, follow), new Decryptor(keys), problems));
        }
        return new MergedSources(sources);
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
        return count;
    }

    @Override
    public void close() throws IOException {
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

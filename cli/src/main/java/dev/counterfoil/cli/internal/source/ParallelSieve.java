package dev.counterfoil.cli.internal.source;

import dev.counterfoil.cli.internal.record.RecordSieve;
import dev.counterfoil.cli.internal.record.RecordSieve.Remnant;
import dev.counterfoil.cli.internal.record.WantedIds;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link RecordSieve} on each processor, over the pieces of a file, and puts what is left back in order.
 *
 * <p>The threads take turns to read a piece, and each sifts the one that it read, which is then still in its cache. The
 * thread that wants the result is one of them, so no thread has to be woken for each piece.
 */
final class ParallelSieve implements Closeable {
    private static final int PIECE_BYTES = 256 << 10;
    private static final int HELPERS = Math.min(4, Runtime.getRuntime().availableProcessors()) - 1;

    /** How many pieces are read ahead, for all sources together. */
    private static final int PIECES_AHEAD = 32;

    private final ExecutorService helpers = Executors.newFixedThreadPool(Math.max(1, HELPERS));
    private final Semaphore idleHelpers = new Semaphore(HELPERS);
    private final ThreadLocal<Workspace> workspaces;
    private final int window;
    private long removed;

    /** What one thread sifts with. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Workspace(RecordSieve sieve, byte[] piece) {}

    @SuppressWarnings("ThreadLocalUsage") // A command has only one.
    ParallelSieve(WantedIds wanted, int sources) {
        workspaces = ThreadLocal.withInitial(
                () -> new Workspace(new RecordSieve(wanted), new byte[PIECE_BYTES + RecordSieve.SLACK]));
        window = Math.max(1, PIECES_AHEAD / sources);
    }

    /**
     * Returns the text without the unwanted records. It is read ahead, by one thread at a time, so it must neither grow
     * nor keep its reader waiting.
     */
    InputStream sift(InputStream utf8) {
        return new Sifted(utf8);
    }

    /** Returns how many records have been taken out. */
    long removed() {
        return removed;
    }

    @Override
    public void close() {
        helpers.shutdown();
        workspaces.remove();
    }

    private final class Sifted extends InputStream implements OmitsLines {
        private final Queue<CompletableFuture<List<Remnant>>> ahead = new LinkedBlockingQueue<>();
        private final Queue<Remnant> remnants = new ArrayDeque<>();
        private ByteBuffer ready = ByteBuffer.allocate(0);
        private long omitted;

        // The rest is guarded by this object's lock.
        private final InputStream in;
        private boolean ended;

        /** The start of the line in which the last piece ended. The next piece begins with it. */
        private byte[] carried = new byte[0];

        /** Whether the next piece goes on with a line that is longer than a piece. */
        private boolean midLine;

        /** Why the file broke off, which is told only after all that came before. */
        private @Nullable IOException failure;

        Sifted(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            return fill() ? ready.get() & 0xFF : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, ready.remaining());
            ready.get(target, offset, count);
            return count;
        }

        @Override
        public synchronized void close() throws IOException {
            ended = true;
            in.close();
        }

        @Override
        public long omitted() {
            return omitted;
        }

        private boolean fill() throws IOException {
            while (!ready.hasRemaining()) {
                if (remnants.isEmpty()) {
                    remnants.addAll(nextPiece());
                }
                Remnant next = remnants.poll();
                if (next == null) {
                    throwFailure();
                    return false;
                }
                omitted += next.removedBefore();
                removed += next.removedBefore();
                ready = ByteBuffer.wrap(next.text());
            }
            return true;
        }

        /** Returns what is left of the next piece, or nothing at the end. Sifts later pieces rather than wait for it. */
        private List<Remnant> nextPiece() {
            CompletableFuture<List<Remnant>> first = ahead.peek();
            while ((first == null || !first.isDone()) && siftAnother(true)) {
                first = ahead.peek();
            }
            first = ahead.poll();
            return first == null ? List.of() : first.join();
        }

        private synchronized void throwFailure() throws IOException {
            if (failure != null) {
                throw failure;
            }
        }

        /** Reads a piece and sifts it. Returns false if the file has ended, or enough has been read ahead. */
        private boolean siftAnother(boolean callHelp) {
            Workspace own = workspaces.get();
            CompletableFuture<List<Remnant>> result = new CompletableFuture<>();
            try {
                boolean beginsMidLine;
                int length;
                synchronized (this) {
                    if (ended || ahead.size() >= window) {
                        return false;
                    }
                    ahead.add(result);
                    beginsMidLine = midLine;
                    length = readPiece(own.piece());
                }
                if (callHelp && idleHelpers.tryAcquire()) {
                    helpers.execute(this::help);
                }
                result.complete(own.sieve().sift(own.piece(), length, beginsMidLine));
            } catch (RuntimeException | Error e) {
                result.completeExceptionally(e);
            }
            return true;
        }

        private void help() {
            try {
                while (siftAnother(false)) {
                    // Until there is no more to do.
                }
            } finally {
                idleHelpers.release();
            }
        }

        /** Returns the length of the next piece, which is whole lines where that is possible. */
        private int readPiece(byte[] bytes) {
            System.arraycopy(carried, 0, bytes, 0, carried.length);
            int length = readInto(bytes, carried.length);
            int whole = ended ? length : RecordSieve.endOfLines(bytes, length);
            midLine = whole == 0;
            int taken = midLine ? length : whole;
            carried = Arrays.copyOfRange(bytes, taken, length);
            return taken;
        }

        private int readInto(byte[] bytes, int from) {
            int length = from;
            try {
                while (length < PIECE_BYTES && !ended) {
                    int count = in.read(bytes, length, PIECE_BYTES - length);
                    ended = count < 0;
                    length += Math.max(0, count);
                }
            } catch (IOException e) {
                failure = e;
                ended = true;
            }
            return length;
        }
    }
}

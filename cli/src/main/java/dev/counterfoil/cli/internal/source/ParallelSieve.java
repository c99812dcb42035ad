package dev.counterfoil.cli.internal.source;

import dev.counterfoil.cli.internal.record.RecordSieve;
import dev.counterfoil.cli.internal.record.WantedIds;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Runs a {@link RecordSieve} on each processor, over the pieces of a file, and puts what is left back in order. */
final class ParallelSieve implements Closeable {
    private static final int PIECE_BYTES = 256 << 10;
    private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

    /** How many pieces are read ahead, for all sources together. */
    private static final int PIECES_AHEAD = 16;

    private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);
    private final ThreadLocal<RecordSieve> sieves;
    private final Deque<byte[]> spare = new ArrayDeque<>();
    private final int window;
    private long removed;

    @SuppressWarnings("ThreadLocalUsage") // Its threads end with it.
    ParallelSieve(WantedIds wanted, int sources) {
        sieves = ThreadLocal.withInitial(() -> new RecordSieve(wanted));
        window = Math.max(1, PIECES_AHEAD / sources);
    }

    /** Returns the text without the unwanted records. It is read ahead, so it must neither grow nor keep its reader waiting. */
    InputStream sift(InputStream utf8) {
        return new Sifted(utf8);
    }

    /** Returns how many records have been taken out. */
    long removed() {
        return removed;
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }

    private final class Sifted extends InputStream {
        private final InputStream in;
        private final Deque<CompletableFuture<RecordSieve.Result>> ahead = new ArrayDeque<>();
        private ByteBuffer ready = ByteBuffer.allocate(0);
        private boolean ended;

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
        public void close() throws IOException {
            in.close();
        }

        private boolean fill() throws IOException {
            while (!ready.hasRemaining()) {
                if (ready.capacity() > 0) {
                    spare.push(ready.array());
                    ready = ByteBuffer.allocate(0);
                }
                while (!ended && ahead.size() < window) {
                    ahead.add(readPiece());
                }
                CompletableFuture<RecordSieve.Result> piece = ahead.poll();
                if (piece == null && failure != null) {
                    throw failure;
                } else if (piece == null) {
                    return false;
                }
                RecordSieve.Result result = piece.join();
                removed += result.removed();
                ready = result.rest();
            }
            return true;
        }

        private CompletableFuture<RecordSieve.Result> readPiece() {
            byte[] bytes = spare.isEmpty() ? new byte[PIECE_BYTES + RecordSieve.SLACK] : spare.pop();
            int length = readInto(bytes);
            return CompletableFuture.supplyAsync(() -> sieves.get().sift(bytes, length), workers);
        }

        private int readInto(byte[] bytes) {
            int length = 0;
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

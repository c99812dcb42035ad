package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.journal.files.PrivateFiles;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Logger;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Compresses closed segments on a thread that lives only while there are some. */
final class Compressor {
    private static final Logger LOG = Logger.getLogger(Diagnostics.LOGGER);
    private static final int BUFFER_BYTES = 1 << 16;

    private final Object replacing = new Object();
    private volatile @Nullable Thread thread;
    private volatile boolean stopped;

    static OutputStream gzip(OutputStream out) throws IOException {
        return new GZIPOutputStream(out, BUFFER_BYTES);
    }

    /** Starts on those of the closed segments that are not compressed, or returns false if it is still busy. */
    synchronized boolean offer(List<Segment> closed) {
        Thread running = thread;
        if (stopped || (running != null && running.isAlive())) {
            return false;
        }
        List<Segment> plain =
                closed.stream().filter(s -> Files.exists(s.plainFile())).toList();
        if (!plain.isEmpty()) {
            Thread next = new Thread(null, () -> compress(plain), "counterfoil-journal-gzip", 0, false);
            next.setDaemon(true);
            next.start();
            thread = next;
        }
        return true;
    }

    /** Deletes a segment, in such a way that its compression cannot bring it back. */
    void delete(Segment segment) throws IOException {
        synchronized (replacing) {
            Files.deleteIfExists(segment.compressedFile());
            Files.deleteIfExists(segment.plainFile());
        }
    }

    /** Abandons the work in hand, which the next start takes up again, and waits for the thread to end. */
    synchronized void stop() {
        stopped = true;
        Thread running = thread;
        boolean interrupted = false;
        while (running != null && running.isAlive()) {
            try {
                running.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void compress(List<Segment> segments) {
        for (Segment segment : segments) {
            try {
                replace(segment, PrivateFiles.prepare(segment.compressedFile(), out -> copy(segment, out)));
            } catch (NoSuchFileException e) {
                // Retention was faster.
            } catch (IOException e) {
                if (!stopped) {
                    LOG.warning("Cannot compress " + segment.plainFile() + ", which stays as it is for now: " + e);
                }
                return;
            }
        }
    }

    private void copy(Segment segment, OutputStream file) throws IOException {
        try (InputStream in = Files.newInputStream(segment.plainFile());
                OutputStream out = gzip(file)) {
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                if (stopped) {
                    throw new InterruptedIOException();
                }
                out.write(buffer, 0, count);
            }
        }
    }

    private void replace(Segment segment, Path compressed) throws IOException {
        synchronized (replacing) {
            if (Files.exists(segment.plainFile())) {
                PrivateFiles.move(compressed, segment.compressedFile());
                Files.delete(segment.plainFile());
            } else {
                Files.delete(compressed);
            }
        }
    }
}

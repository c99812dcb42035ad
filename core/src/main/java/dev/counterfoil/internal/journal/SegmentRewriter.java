package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.journal.erasure.ErasureRequest;
import dev.counterfoil.internal.journal.erasure.PendingErasure;
import dev.counterfoil.internal.journal.erasure.Tombstones;
import dev.counterfoil.internal.journal.files.PrivateFiles;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.files.SetAsideFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Rewrites closed segments, to erase records or to compress them, on a thread that lives only while there is work. */
final class SegmentRewriter {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path directory;
    private final Object replacing = new Object();
    private volatile @Nullable Thread thread;
    private volatile boolean stopped;

    /** Not read from the marker, which exists a moment before its erasure is committed. */
    private volatile boolean erasing;

    SegmentRewriter(Path directory) {
        this.directory = directory;
        erasing = PendingErasure.isAnnounced(directory);
    }

    /** Notes that an erasure is pending, which the next {@link #offer} carries out. */
    void expectErasure() {
        erasing = true;
    }

    boolean isErasing() {
        return erasing;
    }

    /** Starts on a pending erasure and then on segments to compress, or returns false if it is still busy. */
    synchronized boolean offer(List<Segment> toCompress) {
        Thread running = thread;
        if (stopped || (running != null && running.isAlive())) {
            return false;
        }
        List<Segment> plain =
                toCompress.stream().filter(s -> Files.exists(s.plainFile())).toList();
        if (erasing || !plain.isEmpty()) {
            Thread next = new Thread(null, () -> work(plain), "counterfoil-journal-rewriter", 0, false);
            next.setDaemon(true);
            next.start();
            thread = next;
        }
        return true;
    }

    /** Puts a pending erasure's tombstones on the disk, on the caller's thread. */
    void finishErasure() throws IOException {
        if (!erasing) {
            return;
        }
        Optional<PendingErasure> pending = PendingErasure.in(directory);
        if (pending.isPresent()) {
            for (String copy : pending.get().setAside()) {
                SetAsideFiles.delete(directory, copy);
            }
            Tombstones tombstones = pending.get().tombstones();
            List<Segment> segments = Segment.list(directory);
            for (int i = 0; i < segments.size() - 1; i++) {
                if (tombstones.overlaps(
                        segments.get(i).first(), segments.get(i + 1).first() - 1)) {
                    rewrite(
                            segments.get(i),
                            tombstones::appliedTo,
                            segments.get(i).isCompressed());
                }
            }
        }
        PendingErasure.removeMarker(directory);
        erasing = false;
    }

    /** Deletes a segment, in such a way that its rewriting cannot bring it back. */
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

    private void work(List<Segment> toCompress) {
        try {
            finishErasure();
            for (Segment segment : toCompress) {
                rewrite(segment, UnaryOperator.identity(), true);
                finishErasure();
            }
        } catch (IOException e) {
            if (!stopped) {
                report(e);
            }
        }
    }

    private void report(IOException failure) {
        Diagnostics.warn("Cannot " + (erasing ? "finish an erasure in " : "compress a segment of ") + directory
                + ", which will be tried again: " + failure);
        try {
            if (erasing) {
                ErasureRequest.reportError(
                        directory,
                        "The erasure is recorded, but not all on the disk yet. The application will try again: "
                                + failure);
            }
        } catch (IOException e) {
            // The disk that failed the erasure fails this too, and the log has the cause.
        }
    }

    private void rewrite(Segment segment, UnaryOperator<InputStream> change, boolean compressed) throws IOException {
        Path original = segment.file();
        Path target = compressed ? segment.compressedFile() : segment.plainFile();
        Path prepared;
        try (InputStream in = change.apply(segment.open())) {
            prepared = PrivateFiles.prepareInJournal(
                    target, out -> copy(in, compressed ? new GZIPOutputStream(out, BUFFER_BYTES) : out));
        } catch (NoSuchFileException e) {
            if (Files.exists(original)) {
                throw e;
            }
            return; // Retention was faster.
        }
        synchronized (replacing) {
            if (Files.notExists(original)) {
                Files.delete(prepared);
                return;
            }
            PrivateFiles.move(prepared, target);
            if (!original.equals(target)) {
                Files.delete(original);
            }
        }
    }

    private void copy(InputStream in, OutputStream out) throws IOException {
        try (out) {
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                if (stopped) {
                    throw new InterruptedIOException();
                }
                out.write(buffer, 0, count);
            }
        }
    }
}

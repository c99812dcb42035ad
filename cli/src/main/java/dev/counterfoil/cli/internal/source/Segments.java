package dev.counterfoil.cli.internal.source;

import dev.counterfoil.internal.journal.erasure.PendingErasure;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The segments of a journal, and when following it, those that are begun later. */
final class Segments implements FileSequence {
    private final Path directory;
    private final boolean follow;
    private final Deque<Segment> waiting;
    private @Nullable Segment current;
    private @Nullable FileWatch watch;
    private Path file;

    Segments(Path directory, boolean follow) throws IOException {
        this.directory = directory;
        this.follow = follow;
        waiting = new ArrayDeque<>(Segment.list(directory));
        file = directory;
        if (waiting.isEmpty() && !follow) {
            throw new IOException(
                    directory + " holds no journal; to read the files in it, name them: " + directory.resolve("*"));
        }
    }

    @Override
    public @Nullable InputStream openNext() throws IOException {
        lookAhead();
        while (!waiting.isEmpty()) {
            Segment segment = waiting.remove();
            current = segment;
            file = segment.file();
            watch = new FileWatch(segment.plainFile());
            try {
                return open(segment);
            } catch (NoSuchFileException e) {
                // Retention has deleted it since the directory was listed.
            }
        }
        return null;
    }

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public boolean mayGrow() throws IOException {
        lookAhead();
        return follow && waiting.isEmpty();
    }

    /** Leaves it packed, so that a damaged header is met where all other damage is. */
    private InputStream open(Segment segment) throws IOException {
        if (PendingErasure.isAnnounced(directory)) {
            return PendingErasure.open(segment);
        }
        try {
            return Files.newInputStream(file);
        } catch (NoSuchFileException e) {
            file = segment.file();
            return segment.open();
        }
    }

    private void lookAhead() throws IOException {
        if (!follow || !waiting.isEmpty()) {
            return;
        }
        // Recovery and erasure rewrite a segment. It is read again, and what was seen before is dropped as a repeat.
        if (current != null && watch != null && watch.isReplaced()) {
            waiting.add(current);
        }
        long after = current == null ? Long.MIN_VALUE : current.first();
        Segment.list(directory).stream().filter(next -> next.first() > after).forEach(waiting::add);
    }
}

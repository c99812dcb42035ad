package dev.counterfoil.cli.internal.source;

import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.files.CheckpointRequest;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.files.WriterLock;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The end of a journal that may be growing.
 *
 * @param statement its last statement, which has not been checked
 * @param last the number of its last line
 */
public record JournalEnd(Statement statement, long last) {
    private static final Duration MARGIN = Duration.ofSeconds(30);
    private static final Duration LONGEST_INTERVAL = Duration.ofMinutes(10);

    /** Reads the newest segment, and returns nothing if that has no statement or there is none. */
    public static Optional<JournalEnd> of(Path directory) throws IOException {
        List<Segment> segments = Segment.list(directory);
        if (segments.isEmpty()) {
            return Optional.empty();
        }
        Statement statement = null;
        long last = 0;
        try (LineReader lines = new LineReader(segments.get(segments.size() - 1).open())) {
            while (lines.next()) {
                Line line = Line.parse(lines);
                if (line != null) {
                    Statement read = Statement.read(line);
                    statement = read == null ? statement : read;
                    last = line.sequence();
                }
            }
        } catch (NoSuchFileException e) {
            // A busy writer has gone on to another segment, and deleted this one already.
            return segments.equals(Segment.list(directory)) ? Optional.empty() : of(directory);
        }
        return statement == null ? Optional.empty() : Optional.of(new JournalEnd(statement, last));
    }

    /** Does the same for a directory that must be a readable journal. */
    public static JournalEnd require(Path directory) throws IOException {
        Segment.listExisting(directory);
        return of(directory)
                .orElseThrow(
                        () -> new IOException("The newest segment of " + directory + " has no readable checkpoint"));
    }

    /** Returns whether records follow the last statement. */
    public boolean hasUncoveredRecords() {
        return last > statement.sequence();
    }

    /**
     * Asks the running writer for a new checkpoint and waits for it, which takes a second, or without the right to write
     * to the directory up to the writer's interval. Returns nothing if none comes.
     */
    public Optional<Statement> awaitCheckpoint(Path directory) throws IOException {
        CheckpointRequest.submit(directory);
        long interval = Math.min(statement.number(Detail.INTERVAL_MS), LONGEST_INTERVAL.toMillis());
        Polling polling = new Polling(MARGIN.plusMillis(interval));
        while (true) {
            boolean running = WriterLock.isTaken(directory);
            Optional<Statement> fresh =
                    of(directory).map(JournalEnd::statement).filter(latest -> latest.sequence() > last);
            if (fresh.isPresent() || !running || !polling.pause()) {
                return fresh;
            }
        }
    }
}

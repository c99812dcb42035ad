package dev.counterfoil.internal.journal.erasure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.PrivateFiles;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An erasure that the chain records, but whose tombstones are not all on the disk yet.
 *
 * <p>A marker file is written first, and names the segment that will hold the erasure statements. That segment appears
 * whole or not at all, which commits the erasure. From then on readers put the tombstones in as they read, while the
 * writer, or after a crash the next one, rewrites the segments and at last removes the marker.
 *
 * @param statements its erasure statements
 * @param setAside the names of the files that hold copies of its records
 */
public record PendingErasure(List<Statement> statements, List<String> setAside) {
    private static final String MARKER = "erasure.pending";

    /** Writes the marker, for a segment that is about to be begun. */
    public static void announce(Segment segment, List<String> setAside) throws IOException {
        Path marker = segment.directory().resolve(MARKER);
        byte[] content = Stream.concat(Stream.of(segment.name()), setAside.stream())
                .collect(joining("\n", "", "\n"))
                .getBytes(UTF_8);
        PrivateFiles.move(PrivateFiles.prepareInJournal(marker, out -> out.write(content)), marker);
    }

    public static boolean isAnnounced(Path directory) {
        return Files.exists(directory.resolve(MARKER));
    }

    public static void removeMarker(Path directory) throws IOException {
        Files.deleteIfExists(directory.resolve(MARKER));
    }

    /** Returns the erasure that has been announced and committed, if any. */
    public static Optional<PendingErasure> in(Path directory) throws IOException {
        try {
            List<String> lines = Files.readAllLines(directory.resolve(MARKER), ISO_8859_1);
            Optional<Segment> segment = lines.stream().findFirst().flatMap(name -> Segment.named(directory, name));
            List<Statement> statements = segment.isPresent() ? statementsIn(segment.get()) : List.of();
            return statements.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new PendingErasure(statements, lines.subList(1, lines.size())));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    /** Opens a segment as {@link Segment#open()} does, but without the records that a pending erasure covers. */
    public static InputStream open(Segment segment) throws IOException {
        // The marker is read first: if it is gone, so are the records.
        Optional<PendingErasure> pending = in(segment.directory()).filter(erasure -> erasure.follows(segment));
        return pending.isPresent() ? pending.get().tombstones().appliedTo(segment.open()) : segment.open();
    }

    /** Returns the erasure statements of a segment, which stand together after its first line. */
    public static List<Statement> statementsIn(Segment segment) throws IOException {
        List<Statement> erasures = new ArrayList<>();
        try (LineReader lines = new LineReader(segment.open())) {
            while (lines.next()) {
                Line line = Line.parse(lines);
                Statement statement = line == null ? null : Statement.read(line);
                if (statement != null && statement.is(Statement.ERASURE)) {
                    erasures.add(statement);
                } else if (lines.number() > 1) {
                    break;
                }
            }
        }
        return erasures;
    }

    public Tombstones tombstones() {
        return new Tombstones(statements);
    }

    /** The segment of the statements themselves begins one line before the first of them. */
    private boolean follows(Segment segment) {
        return segment.first() < statements.get(0).sequence() - 1;
    }
}

package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.LineForm;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Occasion;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a writer left a segment, as found by reading all of it and checking its links.
 *
 * @param start the place that its first statement follows
 * @param mark the end of its last whole line
 * @param statement its last statement
 * @param tornBytes how much follows the mark
 * @param lacksLineFeed whether the last line is whole and linked but for its line feed
 * @param damagedLine the first line that is not what the chain says, or zero
 */
record SegmentEnd(
        Link start,
        SegmentWriter.Mark mark,
        Statement statement,
        long tornBytes,
        boolean lacksLineFeed,
        long damagedLine) {
    /** Reads a segment and passes on its statements. Returns null if it has none. */
    static @Nullable SegmentEnd read(Segment segment, Consumer<Statement> statements) throws IOException {
        try (LineReader lines = new LineReader(segment.open())) {
            return new LinkCheck(segment, statements).read(lines);
        }
    }

    /** Returns how many records came after the last statement. */
    long uncovered() {
        return Math.max(0, mark.link().sequence() - statement.sequence());
    }

    boolean isWhole() {
        return tornBytes == 0 && !lacksLineFeed;
    }

    boolean isClean() {
        return isWhole() && uncovered() == 0 && statement.is(Occasion.STOP);
    }

    private static final class LinkCheck {
        private final Hashes hashes = new Hashes();
        private final Segment segment;
        private final Consumer<Statement> statements;
        private @Nullable Link start;
        private @Nullable Link link;
        private @Nullable Statement statement;
        private long damagedLine;

        LinkCheck(Segment segment, Consumer<Statement> statements) {
            this.segment = segment;
            this.statements = statements;
        }

        @Nullable
        SegmentEnd read(LineReader lines) throws IOException {
            while (lines.next()) {
                take(Line.parse(lines), lines.number());
            }
            int rest = lines.to() - lines.from();
            Line last = Line.parse(lines);
            boolean whole =
                    last != null && link != null && hashes.follows(link, last) && last.form() != LineForm.TOMBSTONE;
            if (whole) {
                take(last, lines.number() + 1);
            }
            if (start == null || link == null || statement == null) {
                return null;
            }
            // Numbering goes by position, so that a damaged line's number is not used again.
            long sequence = Math.max(link.sequence(), segment.first() + lines.number() - 1);
            Link end = new Link(statement.previous().journal(), sequence, link.hash());
            SegmentWriter.Mark mark = new SegmentWriter.Mark(segment, lines.offset() + (whole ? rest : 0), end);
            return new SegmentEnd(start, mark, statement, whole ? 0 : rest, whole, damagedLine);
        }

        private void take(@Nullable Line line, long number) {
            Statement read = line == null ? null : Statement.read(line);
            Link before = link == null && read != null ? read.previous() : link;
            boolean sound = line != null
                    && before != null
                    && hashes.follows(before, line)
                    && (read == null
                            ? number > 1
                            : read.previous().equals(before) && (number > 1 || read.begins(segment)));
            if (damagedLine == 0 && !sound) {
                damagedLine = number;
            }
            link = line == null ? link : line.link();
            if (read != null) {
                start = start == null ? read.previous() : start;
                statement = read;
                statements.accept(read);
            }
        }
    }
}

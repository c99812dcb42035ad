package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.LineForm;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How the last writer left the newest segment.
 *
 * @param mark the end of its last whole line
 * @param statement its last statement
 * @param tornBytes how much follows the mark
 * @param lacksLineFeed whether the last line is whole and linked but for its line feed
 * @param damagedLine the first line that is not what the chain says, or zero
 */
record SegmentEnd(
        SegmentWriter.Mark mark, Statement statement, long tornBytes, boolean lacksLineFeed, long damagedLine) {

    /** Reads a whole segment, checking its links. */
    static SegmentEnd of(Segment segment) throws IOException {
        SegmentEnd ending;
        try (LineReader lines = new LineReader(segment.open())) {
            ending = new Scan().read(segment, lines);
        } catch (IOException e) {
            throw new IOException("Cannot read the journal's newest segment, " + segment.file() + ": " + e, e);
        }
        if (ending == null) {
            throw new IOException("Cannot continue the journal: " + segment.file() + " has no readable checkpoint,"
                    + " which no crash explains. Restore the file, or move the directory away to begin a new journal");
        }
        if (ending.statement.number("version") > Statement.VERSION) {
            throw new IOException("The journal " + segment.directory() + " has format version "
                    + ending.statement.number("version") + ", which needs a later release of Counterfoil");
        }
        return ending;
    }

    /** Returns how many records came after the last statement. */
    long uncovered() {
        return Math.max(0, mark.link().sequence() - statement.line().sequence());
    }

    boolean isClean() {
        return tornBytes == 0
                && !lacksLineFeed
                && uncovered() == 0
                && statement.detail("occasion").equals(Optional.of(StatementFactory.Occasion.STOP.text));
    }

    private static final class Scan {
        private final Hashes hashes = new Hashes();
        private @Nullable Link link;
        private @Nullable Statement statement;
        private long damagedLine;

        @Nullable
        SegmentEnd read(Segment segment, LineReader lines) throws IOException {
            while (lines.next()) {
                take(Line.parse(lines.bytes(), lines.from(), lines.to()), lines.number());
            }
            int rest = lines.to() - lines.from();
            Line last = Line.parse(lines.bytes(), lines.from(), lines.to());
            boolean whole =
                    last != null && link != null && hashes.follows(link, last) && last.form() != LineForm.TOMBSTONE;
            if (whole) {
                take(last, lines.number() + 1);
            }
            if (link == null || statement == null) {
                return null;
            }
            // Numbering goes by position, so that a damaged line's number is not used again.
            long sequence = Math.max(link.sequence(), segment.first() + lines.number() - 1);
            Link end = new Link(statement.previous().journal(), sequence, link.hash());
            SegmentWriter.Mark mark = new SegmentWriter.Mark(segment, lines.offset() + (whole ? rest : 0), end);
            return new SegmentEnd(mark, statement, whole ? 0 : rest, whole, damagedLine);
        }

        private void take(@Nullable Line line, long number) {
            Statement read = line == null ? null : Statement.read(line);
            Link before = link == null && read != null ? read.previous() : link;
            if (damagedLine == 0 && (line == null || before == null || !hashes.follows(before, line))) {
                damagedLine = number;
            }
            link = line == null ? link : line.link();
            statement = read == null ? statement : read;
        }
    }
}

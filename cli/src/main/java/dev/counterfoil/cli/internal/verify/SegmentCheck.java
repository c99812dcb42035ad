package dev.counterfoil.cli.internal.verify;

import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.files.Segment;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks that segments have the names that their writer gave them, and that retention went by their true first lines. */
final class SegmentCheck {
    /** Release 0.1.0 did not sign a segment's name, and took its time a moment after that of the first line. */
    private static final Duration TOLERANCE = Duration.ofMinutes(1);

    private final JournalFindings findings;
    private final Map<Long, String> firstLinks = new HashMap<>();
    private long retainedAfter;

    SegmentCheck(JournalFindings findings) {
        this.findings = findings;
    }

    void firstLine(Segment segment, @Nullable Statement statement, Location where) {
        if (statement == null || !statement.begins(segment)) {
            findings.add(
                    FindingKind.FOREIGN,
                    where,
                    "the segment does not begin with the checkpoint that its name promises");
        } else if (statement.detail(Detail.SEGMENT).isEmpty()
                && Duration.between(statement.time(), segment.opened()).abs().compareTo(TOLERANCE) > 0) {
            findings.doubt(where, "The name of " + segment.name() + " does not have the time of its first line.");
        }
        if (statement != null) {
            firstLinks.put(
                    statement.sequence(),
                    HexFormat.of().formatHex(statement.line().link().hash()));
        }
    }

    /** Takes each statement that can be believed. */
    void statement(Statement statement, Location where) {
        if (statement.is(Statement.RETENTION)) {
            long through = statement.number(Detail.THROUGH);
            String next = firstLinks.get(through + 1);
            retainedAfter = Math.max(retainedAfter, through);
            if (next != null && !statement.detail(Detail.NEXT).orElse(next).equals(next)) {
                findings.add(
                        FindingKind.REWRITTEN, where, "retention went by a forged copy of record " + (through + 1));
            }
        }
    }

    /** Returns the last record that retention says it deleted, or 0. */
    long retainedAfter() {
        return retainedAfter;
    }
}

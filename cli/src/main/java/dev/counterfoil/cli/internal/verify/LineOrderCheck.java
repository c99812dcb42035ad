package dev.counterfoil.cli.internal.verify;

import static dev.counterfoil.cli.internal.verify.JournalFindings.records;

import dev.counterfoil.internal.journal.chain.Hashes;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.LineForm;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Occasion;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.chain.Tombstone;
import dev.counterfoil.internal.journal.files.Segment;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Follows a journal's lines in the order of its files. After damage it picks the chain up again, to find the rest. */
final class LineOrderCheck {
    /** Numbers that were skipped. They are missing, unless they turn up later. */
    private record Gap(long last, Location where) {}

    private final Expectations expectations;
    private final OutsideCheckpoints checkpoints;
    private final JournalFindings findings;
    private final SegmentCheck segments;
    private final Hashes hashes = new Hashes();
    private final NavigableMap<Long, Gap> gaps = new TreeMap<>();

    private @Nullable ChainCheck chain;
    /** The highest place so far, as its line claims it. */
    private Link claimed = Link.origin();
    /** The same place as computed, which the next line follows if only the claim was altered. */
    private Link computed = claimed;

    /** How many records come before the first that is there, and that one's time. */
    private long before;

    private String began = "";
    private long malformed;
    private boolean stopped;
    private @Nullable Link lastMisplaced;

    LineOrderCheck(Expectations expectations, OutsideCheckpoints checkpoints, JournalFindings findings) {
        this.expectations = expectations;
        this.checkpoints = checkpoints;
        this.findings = findings;
        segments = new SegmentCheck(findings);
    }

    void take(@Nullable Line line, Segment segment, Location where) {
        if (line == null) {
            malformed++;
            findings.add(FindingKind.MALFORMED, where, "this is not a journal record");
            return;
        }
        Statement statement = Statement.read(line);
        ChainCheck check = chain == null ? begin(line, statement, where) : chain;
        Link expected = hashes.next(claimed, hashes.digest(line));
        boolean first = claimed.sequence() == before;
        boolean altered = false;
        Link place = line.link();
        if (expected.equals(place) || (first && statement == null)) {
            computed = place;
        } else if (Arrays.equals(expected.hash(), place.hash())) {
            altered = true;
            place = expected;
        } else if (place.journal() != claimed.journal() || place.sequence() <= claimed.sequence()) {
            misplaced(check, line, statement, where);
            return;
        } else if (place.sequence() == expected.sequence()) {
            altered = !hashes.follows(computed, line);
            computed = expected;
        } else {
            skipped(claimed.sequence() + 1 + malformed, new Gap(place.sequence() - 1, where));
        }
        if (altered) {
            findings.add(FindingKind.ALTERED, where, Finding.hashMismatch(place.sequence(), line));
        } else if (where.line() == 1) {
            segments.firstLine(segment, statement, where);
        } else if (statement != null && statement.is(Occasion.SEGMENT)) {
            findings.add(FindingKind.FOREIGN, where, "record " + place.sequence() + " should begin a segment");
        } else if (stopped && statement == null && place.equals(expected)) {
            findings.add(FindingKind.FOREIGN, where, "record " + place.sequence() + " was added while no writer ran");
        }
        check.place(place, where);
        content(check, line, statement, where, altered);
        claimed = place;
        malformed = 0;
        lastMisplaced = null;
        stopped = statement != null && statement.is(Occasion.STOP);
    }

    /** Reports the records that are gone or have come back, and returns the chain, if there was a record at all. */
    Optional<ChainCheck> finish() {
        if (chain == null) {
            return Optional.empty();
        }
        long deleted = Math.min(before, segments.retainedAfter());
        if (deleted > 0) {
            findings.unchecked(
                    "Retention has deleted " + records(1, deleted) + ". What is left begins at " + began + ".");
        }
        gaps.forEach((first, gap) -> missing(Math.max(first, deleted + 1), gap));
        chain.tombstones.requireErased(chain.first());
        return Optional.of(chain);
    }

    private ChainCheck begin(Line line, @Nullable Statement statement, Location where) {
        ChainCheck check = new ChainCheck(line.link(), expectations, checkpoints, findings);
        chain = check;
        claimed = statement == null
                ? new Link(line.link().journal(), line.sequence() - 1, new byte[Hashes.BYTES])
                : statement.previous();
        computed = claimed;
        before = claimed.sequence();
        began = line.timestamp().replaceAll("[^0-9TZ:.-]", "?");
        skipped(1, new Gap(claimed.sequence() - malformed, where));
        if (statement != null) {
            check.outside.compare(claimed, where);
        }
        return check;
    }

    private void content(ChainCheck check, Line line, @Nullable Statement statement, Location where, boolean altered) {
        Tombstone tombstone = line.form() == LineForm.TOMBSTONE ? Tombstone.read(line) : null;
        if (statement != null) {
            if (!altered && check.statement(statement, where)) {
                check.timeline.add(Timeline.Point.of(statement), statement.sequence(), where);
                segments.statement(statement, where);
            }
        } else if (tombstone != null) {
            check.tombstones.tombstone(tombstone, line.sequence(), where);
        } else if (!altered && (line.form() == LineForm.TOMBSTONE || line.form() == LineForm.STATEMENT)) {
            findings.add(FindingKind.ALTERED, where, "record " + line.sequence() + " is not as the journal writes it");
        }
    }

    /** Reports a line that is out of place, unless it only continues a run of such lines. */
    private void misplaced(ChainCheck check, Line line, @Nullable Statement statement, Location where) {
        long sequence = line.sequence();
        boolean ours = line.link().journal() == claimed.journal();
        Map.Entry<Long, Gap> gap = ours ? gaps.floorEntry(sequence) : null;
        boolean late = gap != null && sequence <= gap.getValue().last();
        if (gap != null && late) {
            gaps.remove(gap.getKey());
            skipped(gap.getKey(), new Gap(sequence - 1, gap.getValue().where()));
            skipped(sequence + 1, gap.getValue());
            content(check, line, statement, where, false);
        }
        if (lastMisplaced == null || !hashes.follows(lastMisplaced, line)) {
            if (!ours) {
                findings.add(FindingKind.FOREIGN, where, "record " + sequence + " is from another journal");
            } else if (late) {
                findings.add(FindingKind.REORDERED, where, "record " + sequence + " comes after " + claimed.sequence());
            } else {
                findings.add(FindingKind.REPEATED, where, "record " + sequence + " has come before");
            }
        }
        lastMisplaced = line.link();
    }

    private void skipped(long first, Gap gap) {
        if (first <= gap.last() && gaps.size() < Verification.MAX_FINDINGS) {
            gaps.put(first, gap);
        } else {
            missing(first, gap);
        }
    }

    private void missing(long first, Gap gap) {
        if (first <= gap.last()) {
            // Only the oldest segments can have been moved to an archive.
            String name = gap.last() == before ? findings.nameOf("start", before + 1) : "";
            findings.add(
                    FindingKind.MISSING,
                    gap.where(),
                    records(first, gap.last()) + " should come before this line",
                    name);
        }
    }
}

package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.journal.chain.DamagedLine;
import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Occasion;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a starting writer finds in the journal that it is to continue.
 *
 * <p>The last statement names the link before it. So if that statement bears the writer's own signature, all earlier
 * history is fixed already, and signing on top of it hides no change. Older segments are read only for an early warning,
 * and only as many as cost little time.
 */
final class HistoryCheck {
    private static final long MAX_OLDER_BYTES = 16 << 20;
    private static final int MAX_OLDER_SEGMENTS = 100;

    private final Deque<DamagedLine> damage = new ArrayDeque<>();
    private final Set<DamagedLine> recordedDamage = new HashSet<>();
    private final SegmentEnd end;
    private final long oldest;
    private long checkedFrom;
    private long retainedAfter;
    private boolean oldestWasSeenBefore;

    /** Checks a journal that has at least one segment. */
    HistoryCheck(List<Segment> segments) throws IOException {
        oldest = segments.get(0).first();
        Segment later = segments.get(segments.size() - 1);
        end = readNewest(later);
        note(later, end.damagedLine());
        checkedFrom = later.first();
        Link laterStart = end.start();
        long bytes = 0;
        for (int i = segments.size() - 2; i >= Math.max(0, segments.size() - 1 - MAX_OLDER_SEGMENTS); i--) {
            Segment segment = segments.get(i);
            long size = segment.file().toFile().length();
            bytes += size;
            if (bytes > MAX_OLDER_BYTES || Files.notExists(segment.file())) {
                break;
            }
            SegmentEnd older = readOlder(segment);
            if (older == null) {
                note(segment, 1);
            } else if (older.damagedLine() > 0) {
                note(segment, older.damagedLine());
            } else if (!older.isWhole()
                    || (laterStart != null && !laterStart.equals(older.mark().link()))) {
                note(later, 1);
            }
            bytes += older == null ? 0 : Math.max(0, older.mark().length() - size);
            later = segment;
            laterStart = older == null ? null : older.start();
            checkedFrom = segment.first();
        }
    }

    /** Returns how the last writer left the newest segment. */
    SegmentEnd end() {
        return end;
    }

    /** Returns the first record that was checked. */
    long checkedFrom() {
        return checkedFrom;
    }

    /** Returns the first damaged line of each segment, oldest first, unless the chain has a record of it already. */
    List<DamagedLine> newDamage() {
        // A writer records damage in a new segment, so no record of damage in the newest one is a writer's.
        String newest = end.mark().segment().name();
        return damage.stream()
                .distinct()
                .filter(line -> line.segment().equals(newest) || !recordedDamage.contains(line))
                .toList();
    }

    /** Returns whether the oldest segments have gone since the last start, and not by retention. */
    boolean lacksOldestSegments() {
        return checkedFrom == oldest && oldest > retainedAfter + 1 && !oldestWasSeenBefore;
    }

    private SegmentEnd readNewest(Segment segment) throws IOException {
        SegmentEnd newest;
        try {
            newest = SegmentEnd.read(segment, this::take);
        } catch (IOException e) {
            throw new IOException("Cannot read the journal's newest segment, " + segment.file() + ": " + e, e);
        }
        if (newest == null) {
            throw new IOException("Cannot continue the journal: " + segment.file() + " has no readable checkpoint,"
                    + " which no crash explains. Restore the file, or move the directory away to begin a new journal");
        }
        long version = newest.statement().number(Detail.VERSION);
        if (version > Statement.VERSION) {
            throw new IOException("The journal " + segment.directory() + " has format version " + version
                    + ", which needs a later release of Counterfoil");
        }
        return newest;
    }

    private @Nullable SegmentEnd readOlder(Segment segment) {
        try {
            return SegmentEnd.read(segment, this::take);
        } catch (IOException e) {
            return null;
        }
    }

    private void take(Statement statement) {
        if (statement.is(Statement.DAMAGE)) {
            recordedDamage.add(DamagedLine.namedBy(statement));
        } else if (statement.is(Statement.RETENTION)) {
            retainedAfter = Math.max(retainedAfter, statement.number(Detail.THROUGH));
        } else if (statement.is(Occasion.START)) {
            oldestWasSeenBefore |= statement.number(Detail.CHECKED_FROM) == oldest;
        }
    }

    private void note(Segment segment, long line) {
        if (line > 0) {
            damage.addFirst(new DamagedLine(segment.name(), line));
        }
    }
}

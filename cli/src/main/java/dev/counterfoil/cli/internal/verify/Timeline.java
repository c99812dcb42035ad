package dev.counterfoil.cli.internal.verify;

import dev.counterfoil.cli.internal.verify.Verification.Ending;
import dev.counterfoil.cli.internal.verify.Verification.Silence;
import dev.counterfoil.internal.journal.chain.Detail;
import dev.counterfoil.internal.journal.chain.Occasion;
import dev.counterfoil.internal.journal.chain.Statement;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the times of one journal's statements, in rising order, to find its silences and how it ends. */
final class Timeline {
    /** A writer looks at the clock about once a second. */
    private static final Duration SLACK = Duration.ofSeconds(2);

    /** Stands in for the interval in a statement of release 0.1.0, which does not give it. */
    private static final Duration DEFAULT_INTERVAL = Duration.ofMinutes(1);

    /**
     * What a timeline needs of a statement.
     *
     * @param intervalMillis how often its writer writes checkpoints, or {@link #NO_INTERVAL} if that one was quiet when idle
     * @param sort one of the constants here
     */
    record Point(long epochMillis, long intervalMillis, byte sort) {
        static final long NO_INTERVAL = -1;
        static final byte OTHER = 1;
        static final byte STOP = 2;
        static final byte CLOSE = 3;
        static final byte RECOVERY = 4;

        static Point of(Statement statement) {
            byte sort = statement.is(Occasion.STOP)
                    ? STOP
                    : statement.is(Occasion.CLOSE) ? CLOSE : statement.is(Statement.RECOVERY) ? RECOVERY : OTHER;
            boolean hasInterval = statement.detail(Detail.INTERVAL_MS).isPresent();
            return new Point(
                    statement.time().toEpochMilli(),
                    hasInterval ? statement.number(Detail.INTERVAL_MS) : NO_INTERVAL,
                    sort);
        }

        Instant time() {
            return Instant.ofEpochMilli(epochMillis);
        }

        /** Returns how long after it the next statement is overdue. */
        Duration overdueAfter() {
            return (intervalMillis == NO_INTERVAL ? DEFAULT_INTERVAL : Duration.ofMillis(intervalMillis))
                    .multipliedBy(2)
                    .plus(SLACK);
        }
    }

    private final Expectations expectations;
    private final JournalFindings findings;
    private final Deque<Silence> silences = new ArrayDeque<>();
    private @Nullable Point latest;
    private long latestAt;

    Timeline(Expectations expectations, JournalFindings findings) {
        this.expectations = expectations;
        this.findings = findings;
    }

    void add(Point point, long sequence, Location where) {
        if (sequence > latestAt) {
            silenceUntil(point.time(), point.sort() == Point.RECOVERY, where);
            latest = point;
            latestAt = sequence;
        }
    }

    /** Returns how a journal with no running writer ends, given its last record. */
    Ending ending(long last) {
        byte sort = latest != null && latestAt == last ? latest.sort() : Point.OTHER;
        return sort == Point.STOP ? Ending.STOPPED : sort == Point.CLOSE ? Ending.CLOSED : Ending.UNSTOPPED;
    }

    long lastStatement() {
        return latestAt;
    }

    @Nullable
    Instant lastTime() {
        return latest == null ? null : latest.time();
    }

    /** Returns the silences, with the one that lasts until now unless the journal goes on elsewhere. */
    List<Silence> finish(Ending ending, Location end) {
        if (ending != Ending.CLOSED) {
            silenceUntil(expectations.clock().instant(), ending == Ending.UNSTOPPED, end);
        }
        return List.copyOf(silences);
    }

    private void silenceUntil(Instant to, boolean crashed, Location where) {
        Point from = latest;
        if (from == null) {
            return;
        }
        boolean stopped = from.sort() == Point.STOP;
        Duration length = Duration.between(from.time(), to);
        if (!stopped && !crashed && from.intervalMillis() == Point.NO_INTERVAL) {
            return;
        }
        Duration allowed = expectations.maxSilence();
        boolean tooLong = allowed != null && length.compareTo(allowed) > 0;
        if (tooLong || length.compareTo(from.overdueAfter()) > 0) {
            if (silences.size() == Verification.MAX_FINDINGS) {
                silences.removeFirst();
            }
            silences.add(new Silence(from.time(), to, stopped ? "stopped" : crashed ? "crashed" : "unexplained"));
        }
        if (tooLong) {
            findings.add(
                    FindingKind.SILENCE,
                    where,
                    "there is no checkpoint from " + from.time() + " to " + to.truncatedTo(ChronoUnit.MILLIS),
                    findings.nameOf("silence", latestAt));
        }
    }
}

package dev.counterfoil.internal.journal;

import java.time.Duration;
import java.time.Instant;

/** Says when something that recurs by the wall clock is due again. */
final class IntervalTimer {
    private final Duration interval;
    private Instant last;

    IntervalTimer(Duration interval, Instant now) {
        this.interval = interval;
        last = now;
    }

    /** A clock that was set back counts too, or it would put things off for as long as it was wrong. */
    boolean isDue(Instant now) {
        return Duration.between(last, now).abs().compareTo(interval) >= 0;
    }

    void restart(Instant now) {
        last = now;
    }
}

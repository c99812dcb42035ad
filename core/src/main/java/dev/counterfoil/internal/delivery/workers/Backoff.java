package dev.counterfoil.internal.delivery.workers;

import dev.counterfoil.internal.delivery.sink.ThrottledException;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** The pauses between the attempts at one write. They double, and vary so that nodes do not all retry at once. */
final class Backoff {
    private static final Duration FIRST = Duration.ofMillis(50);

    private final long longestNanos;
    private long nextNanos = FIRST.toNanos();

    Backoff(Duration longest) {
        longestNanos = longest.toNanos();
    }

    /** Returns the nanoseconds to wait after a failure, which are at least those that the destination asked for. */
    long pauseAfter(Throwable failure) {
        long pause = ThreadLocalRandom.current().nextLong(nextNanos * 3 / 4, nextNanos);
        nextNanos = Math.min(nextNanos * 2, longestNanos);
        return failure instanceof ThrottledException throttled
                ? Math.max(pause, throttled.delay().toNanos())
                : pause;
    }
}

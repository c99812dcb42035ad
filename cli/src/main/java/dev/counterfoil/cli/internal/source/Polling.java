package dev.counterfoil.cli.internal.source;

import java.io.InterruptedIOException;
import java.time.Duration;

/** The growing pauses between looks at something that another process is to do. */
public final class Polling {
    private static final long LONGEST_PAUSE_MILLIS = 1000;

    private final long start = System.nanoTime();
    private final Duration timeout;
    private long pauseMillis = 10;

    public Polling(Duration timeout) {
        this.timeout = timeout;
    }

    /** Waits before the next look, or returns false if the time is up. */
    public boolean pause() throws InterruptedIOException {
        if (Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) > 0) {
            return false;
        }
        try {
            Thread.sleep(pauseMillis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting");
        }
        pauseMillis = Math.min(LONGEST_PAUSE_MILLIS, pauseMillis * 3 / 2);
        return true;
    }
}

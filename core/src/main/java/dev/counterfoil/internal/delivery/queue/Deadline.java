package dev.counterfoil.internal.delivery.queue;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A moment on the monotonic clock. */
public record Deadline(long nanoTime) {

    public static Deadline after(Duration timeout) {
        return new Deadline(System.nanoTime() + Math.min(TimeUnit.NANOSECONDS.convert(timeout), Long.MAX_VALUE / 2));
    }

    public long remainingNanos() {
        return nanoTime - System.nanoTime();
    }

    public boolean passed() {
        return remainingNanos() <= 0;
    }

    /** Returns this deadline, or a later one if less than the given time is left. */
    public Deadline orAtLeast(Duration time) {
        return remainingNanos() >= time.toNanos() ? this : after(time);
    }

    /** Waits for a thread to end, and tells whether it did. An interrupt is kept for later: records come first. */
    public boolean join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive() && !passed()) {
            try {
                TimeUnit.NANOSECONDS.timedJoin(thread, remainingNanos());
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return !thread.isAlive();
    }
}

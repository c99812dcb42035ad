package dev.counterfoil.internal.delivery.sink;

import java.io.IOException;
import java.time.Duration;

/** Thrown by a sink whose destination has said how long to wait before the next attempt. */
public final class ThrottledException extends IOException {
    private static final long serialVersionUID = 1L;

    private final Duration delay;

    public ThrottledException(String message, Duration delay) {
        super(message);
        this.delay = delay;
    }

    public Duration delay() {
        return delay;
    }
}

package dev.counterfoil.internal.record;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How the work ended: {@code event.outcome}. */
public enum Outcome {
    SUCCESS,
    FAILURE,
    UNKNOWN;

    private final String text = name().toLowerCase(Locale.ROOT);

    public String text() {
        return text;
    }

    /** Returns the outcome of work that ended so and carries an event: a refusal fails it, whatever was answered. */
    public Outcome given(@Nullable SecurityEvent event) {
        return event != null && event.type().isRefusal() ? FAILURE : this;
    }
}

package dev.counterfoil.internal.record;

import java.util.Locale;

/** How the work ended: {@code event.outcome}. */
public enum Outcome {
    SUCCESS,
    FAILURE,
    UNKNOWN;

    private final String text = name().toLowerCase(Locale.ROOT);

    public String text() {
        return text;
    }
}

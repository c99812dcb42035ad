package dev.counterfoil.internal.record;

import java.util.Locale;

/** What a record is about: {@code counterfoil.kind}. */
public enum Kind {
    HTTP,
    CLIENT,
    CALL,
    EVENT,
    CHANGE,
    GAP,
    LIFECYCLE,
    CHECKPOINT,
    ERASURE,
    ERASED;

    private final String text = name().toLowerCase(Locale.ROOT);

    public String text() {
        return text;
    }
}

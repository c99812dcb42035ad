package dev.counterfoil.internal.policy;

import java.util.Locale;

/** The level at which a record is logged: {@code log.level}, absent for {@code info}. */
public enum Severity {
    TRACE,
    DEBUG,
    INFO,
    WARN,
    ERROR;

    private final String text = name().toLowerCase(Locale.ROOT);

    public String text() {
        return text;
    }
}

package dev.counterfoil.internal.record;

import java.util.Locale;

/** What happened to a user's access: {@code counterfoil.security}. */
public enum SecurityEventType {
    LOGIN,
    LOGIN_FAILED,
    LOGOUT,
    UNAUTHENTICATED,
    DENIED;

    private final String text = name().toLowerCase(Locale.ROOT);

    public String text() {
        return text;
    }

    /** Tells whether somebody was turned away, which makes the record a failure. */
    public boolean isRefusal() {
        return this != LOGIN && this != LOGOUT;
    }

    /** Returns {@code event.category}. The Elastic Common Schema has no category for authorization alone. */
    String category() {
        return this == DENIED ? "iam" : "authentication";
    }
}

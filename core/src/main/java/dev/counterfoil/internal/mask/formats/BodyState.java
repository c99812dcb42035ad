package dev.counterfoil.internal.mask.formats;

import java.util.Locale;

/** What became of a body. */
public enum BodyState {
    COMPLETE,
    TRUNCATED,
    BINARY,
    UNREAD,
    UNDECODABLE,
    STREAMED,
    OFF;

    private final String text = name().toLowerCase(Locale.ROOT);

    /** Returns the state as a record spells it. */
    public String text() {
        return text;
    }
}

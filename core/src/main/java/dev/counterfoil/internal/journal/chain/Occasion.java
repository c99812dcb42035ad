package dev.counterfoil.internal.journal.chain;

import java.util.Locale;

/** Why a checkpoint is written. */
public enum Occasion {
    /** The first line of a segment. */
    SEGMENT,
    /** The last line of a segment after which the writer goes on. */
    CLOSE,
    START,
    INTERVAL,
    STOP;

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package dev.counterfoil.internal.record;

import java.util.Locale;

/** Why work has no ordinary end: {@code counterfoil.ending}. */
public enum Interruption {
    /** The client went away before it had the whole reply. */
    CLIENT_LEFT,
    /** The server cut its own reply short. */
    ABORTED,
    /** The caller cancelled a future or a subscription. */
    CANCELLED,
    /** It was still running when Counterfoil stopped. */
    SHUTDOWN,
    /** Its end cannot be seen, or nothing is left that could end it. */
    UNOBSERVED;

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}

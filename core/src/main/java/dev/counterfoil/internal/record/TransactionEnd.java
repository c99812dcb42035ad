package dev.counterfoil.internal.record;

import java.util.Locale;

/** How the transaction around some work ended: {@code counterfoil.transaction}. */
public enum TransactionEnd {
    COMMITTED,
    ROLLED_BACK,
    UNKNOWN;

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}

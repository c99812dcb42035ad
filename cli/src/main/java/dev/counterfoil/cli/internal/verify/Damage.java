package dev.counterfoil.cli.internal.verify;

import java.util.Locale;

/** The kinds of damage that verification tells apart. */
public enum Damage {
    /** A line is not a sealed record. */
    MALFORMED,
    /** A record is not what its hash says. */
    ALTERED,
    /** Records are gone, and retention does not account for them. */
    MISSING,
    /** A record is there a second time. */
    REPEATED,
    /** A record stands after one with a higher number. */
    REORDERED,
    /** A record, or a file, that this journal's writer did not put there. */
    FOREIGN,
    /** The rest of a file cannot be read. */
    UNREADABLE,
    /** A signature is wrong or absent. */
    SIGNATURE,
    /** Tombstones and erasure records do not agree. */
    ERASURE,
    /** The chain ends before an outside checkpoint. */
    CUT,
    /** The chain was computed anew: it is not the one that a checkpoint vouches for. */
    REWRITTEN;

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package dev.counterfoil.cli.internal.verify;

import java.util.Locale;

/** The kinds of finding. Most are damage; the others are what the keys and checkpoints cannot vouch for. */
public enum FindingKind {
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
    REWRITTEN,
    /** A writer met damage and said so in the chain, whether or not the damage is still there. */
    RECORDED,
    /** A journal that the outside checkpoints know, or a node that was expected, is not there. */
    ABSENT,
    /** A writer ended without its stop checkpoint, so its last records could have been changed or cut. */
    CRASH,
    /** Files were deleted, moved or cut under a running writer. */
    LOSS,
    /** There was no checkpoint for longer than is allowed. */
    SILENCE,
    /** Anything else that could not be checked. */
    UNPROVEN;

    /** Returns whether it shows that something was changed, and not only that it could have been. */
    public boolean isDamage() {
        return switch (this) {
            case CRASH, LOSS, SILENCE, UNPROVEN -> false;
            default -> true;
        };
    }

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}

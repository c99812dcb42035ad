package dev.counterfoil.internal.journal.chain;

import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;

/** A place in a chain: which journal, which record, and the hash of everything up to and including that record. */
public final class Link {
    /** Matches what {@link #toString()} writes. */
    public static final String PATTERN = "[0-9a-f]{16}:[0-9]{1,18}:[0-9a-f]{64}";

    private final long journal;
    private final long sequence;
    final byte[] hash;

    /** Takes over the array. */
    public Link(long journal, long sequence, byte[] hash) {
        this.journal = journal;
        this.sequence = sequence;
        this.hash = hash;
    }

    /** Returns the place before the first record of a new journal. */
    public static Link origin() {
        return new Link(new SecureRandom().nextLong(), 0, new byte[Hashes.BYTES]);
    }

    /**
     * Reads what {@link #toString()} wrote.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Link parse(String text) {
        if (!text.matches(PATTERN)) {
            throw new IllegalArgumentException("Not a place in a chain");
        }
        String[] parts = text.split(":", -1);
        return new Link(
                HexFormat.fromHexDigitsToLong(parts[0]),
                Long.parseLong(parts[1]),
                HexFormat.of().parseHex(parts[2]));
    }

    /** Returns the random number that tells this journal from all others. */
    public long journal() {
        return journal;
    }

    public String journalId() {
        return HexFormat.of().toHexDigits(journal);
    }

    public long sequence() {
        return sequence;
    }

    public byte[] hash() {
        return hash.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Link link
                && journal == link.journal
                && sequence == link.sequence
                && Arrays.equals(hash, link.hash);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(hash);
    }

    /** Returns the form in which a statement's message names a place. */
    @Override
    public String toString() {
        return journalId() + ":" + sequence + ":" + HexFormat.of().formatHex(hash);
    }
}

package dev.counterfoil.internal.mask.names;

/** What a scalar looks like, from the plainly harmless to the plainly generated. */
public enum ValueKind {
    /** {@code true}, {@code false} or {@code null}. */
    KEYWORD,
    /** A date with a time of day: {@code 2031-04-05T06:07:08Z}. */
    TIME,
    /** Nothing at all, or a word for a state: {@code required}. */
    STATE,
    /** {@code 7331}, {@code 123 456} or {@code -1.5}. */
    NUMBER,
    /** A web address or an absolute path, with nothing like a token in it. */
    LINK,
    /** What a person can read: {@code north-4821}, an ARN, a file name. Public keys count too. */
    WORDS,
    /** Not words, and too short for a key: {@code hunter2}. */
    MIXED,
    /** An id with its type in front: {@code key_8Nc4Lm2Vd6HsJf9A}. */
    OBJECT_ID,
    UUID,
    /** Sixteen or more characters that look random. */
    KEY,
    /** A key that is too long and varied to be an id. */
    TOKEN;

    /** No shorter value is an {@link #OBJECT_ID}, a {@link #UUID}, a {@link #KEY} or a {@link #TOKEN}. */
    static final int SHORTEST_KEY = 16;

    /** Returns whether a value of this kind could be a generated credential. */
    public boolean isGenerated() {
        return compareTo(OBJECT_ID) >= 0;
    }

    @SuppressWarnings("EnumOrdinal") // The bits are never stored.
    int bit() {
        return 1 << ordinal();
    }

    /** Returns the bits of this kind and of all after it. */
    int andAbove() {
        return (TOKEN.bit() << 1) - bit();
    }
}

package dev.counterfoil.internal.journal.chain;

/** The names in a statement's {@code counterfoil.details} that are read again. The format's page explains each. */
public final class Detail {
    public static final String VERSION = "version";
    public static final String SINCE = "since";
    public static final String INTERVAL_MS = "interval_ms";
    public static final String DISKLESS = "diskless";
    public static final String ENCRYPTION_KEY = "encryption_key";
    public static final String PREVIOUS = "previous";
    public static final String OCCASION = "occasion";
    public static final String SEGMENT = "segment";
    public static final String PREVIOUS_BYTES = "previous_bytes";
    public static final String CHECKED_FROM = "checked_from";
    public static final String COVERED = "covered";
    public static final String ADOPTED = "adopted";
    public static final String LINE = "line";
    public static final String RESTORED = "restored";
    public static final String THROUGH = "through";
    public static final String NEXT = "next";
    public static final String RECORDS = "records";

    private Detail() {}
}

package dev.counterfoil.internal.delivery.sink;

/** The names of the sinks that are built in. */
public final class SinkNames {
    public static final String LOG = "log";
    public static final String JOURNAL = "journal";

    private SinkNames() {}
}

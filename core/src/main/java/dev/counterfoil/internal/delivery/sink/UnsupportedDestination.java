package dev.counterfoil.internal.delivery.sink;

/** Marks a sink's exception as saying that the sink can never write to this destination, however long it waits. */
public interface UnsupportedDestination {

    /** Returns what the destination is, such as {@code MySQL}. The health check shows it, so it holds no address. */
    String destination();
}

package dev.counterfoil.internal.delivery.workers;

/** A factory for delivery's threads. */
public interface Threads {

    /** Returns a thread that has not been started. */
    Thread create(String name, Runnable work);
}

package dev.counterfoil.internal.delivery;

/** A factory for delivery's threads. */
public interface Threads {

    /** Returns a thread that has not been started. */
    Thread create(String name, Runnable work);
}

package dev.counterfoil.internal.mask.paths;

/** A place in a tree of values, as names, JSON paths and strict mode see it. Immutable. */
public interface Position {

    Position member(String name);

    Position item();

    /** Returns whether the whole value here is hidden, by name or by path. */
    boolean hidden();

    /** Returns false if strict mode is on and does not list this place. */
    boolean scalarAllowed();
}

package dev.counterfoil.internal.mask.paths;

import dev.counterfoil.internal.mask.names.FieldRule;

/** A place in a tree of values, as names, JSON paths and strict mode see it. Immutable. */
public interface Position {

    Position member(String name);

    Position item();

    /** Returns what is hidden of the value here, by its name, the names above it and its path. */
    FieldRule rule();

    /** Returns this place, where another rule holds as well. */
    Position and(FieldRule other);

    /** Returns false if strict mode is on and does not list this place. */
    boolean scalarAllowed();
}

package dev.counterfoil.internal.mask.paths;

import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.names.FieldRule;

/** A place in a tree of values, as names, JSON paths and strict mode see it. Immutable. */
public interface Position {

    Position member(String name);

    Position item();

    /** Returns what is hidden of the value here, by its name, the names above it and its path. */
    default FieldRule rule() {
        return hidden() ? FieldRule.always(Reason.PATH) : FieldRule.NONE;
    }

    /** Returns whether the name or path here is a secret's. */
    boolean hidden();

    /** Returns false if strict mode is on and does not list this place. */
    boolean scalarAllowed();
}

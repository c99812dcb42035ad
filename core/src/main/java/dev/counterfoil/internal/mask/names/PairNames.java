package dev.counterfoil.internal.mask.names;

import dev.counterfoil.internal.mask.Names;
import java.util.List;

/** Tells the halves of a pair such as {@code {"name":"pin","value":1234}} by the names that count in a body. */
public final class PairNames {
    private final Names names = Names.of(List.of(), List.of());

    /** Returns whether a member of this name may say what its sibling holds. */
    public boolean isLabel(String name) {
        return (names.traits(name) & Names.LABEL) != 0;
    }

    /** Returns whether a member of this name is hidden when a label beside it names a secret. */
    public boolean isValue(String name) {
        return (names.traits(name) & Names.VALUE) != 0;
    }
}

package dev.counterfoil.internal.mask.names;

import java.util.List;
import java.util.Set;

/** Tells the halves of a pair such as {@code {"name":"pin","value":1234}} by the names that count in a body. */
public final class PairNames {
    private final NameRules names = NameRules.of(List.of(), List.of(), Set.of(), name -> false);

    /** Returns whether a member of this name may say what its sibling holds. */
    public boolean isLabel(String name) {
        return names.rule(name).is(Meaning.LABEL);
    }

    /** Returns whether a member of this name is hidden when a label beside it names a secret. */
    public boolean isValue(String name) {
        return names.rule(name).is(Meaning.VALUE);
    }
}

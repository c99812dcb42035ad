package dev.counterfoil.internal.mask.names;

import java.util.List;
import java.util.Set;

/** Tells, by the names that count in a body, which members of a class need a look at their {@link Siblings}. */
public final class PairNames {
    private final NameRules names = NameRules.of(List.of(), List.of(), Set.of(), name -> false);

    /** Returns whether a member of this name has any part in what siblings say about each other. */
    public boolean concernsSiblings(String name) {
        return Siblings.concern(names.rule(name));
    }

    /** Returns whether a sibling can hide a member of this name. */
    public boolean dependsOnSiblings(String name) {
        return Siblings.canHide(names.rule(name));
    }
}

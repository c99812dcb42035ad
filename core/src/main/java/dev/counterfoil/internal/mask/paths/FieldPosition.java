package dev.counterfoil.internal.mask.paths;

import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.NameRules;
import org.jspecify.annotations.Nullable;

/** A {@link Position} under one root. */
@SuppressWarnings("ReferenceEquality") // The rules of names are cached, so the same name gives the same one.
public record FieldPosition(NameRules names, PathMatcherState paths, FieldRule rule) implements Position {

    @Override
    public Position member(String name) {
        PathMatcherState child = paths.child(name);
        return next(child, child.apply(rule.member(names.rule(name))));
    }

    @Override
    public Position item() {
        PathMatcherState item = paths.item();
        return next(item, item.apply(rule.item()));
    }

    @Override
    public boolean scalarAllowed() {
        return paths.scalarAllowed();
    }

    @Override
    public Position and(FieldRule other) {
        return next(paths, rule.and(other));
    }

    // Written out, since on Java 17 a record's own equals can keep its class loader from being collected.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldPosition that && names == that.names && paths == that.paths && rule == that.rule;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(rule);
    }

    private Position next(PathMatcherState nextPaths, FieldRule nextRule) {
        return nextPaths == paths && nextRule == rule ? this : new FieldPosition(names, nextPaths, nextRule);
    }
}

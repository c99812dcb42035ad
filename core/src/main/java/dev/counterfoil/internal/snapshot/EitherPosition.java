package dev.counterfoil.internal.snapshot;

import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.paths.Position;

/** One place seen from two roots: a JSON path that fits either one applies. */
record EitherPosition(Position first, Position second) implements Position {

    static Position of(Position first, Position second) {
        return first.equals(second) ? first : new EitherPosition(first, second);
    }

    @Override
    public Position member(String name) {
        return of(first.member(name), second.member(name));
    }

    @Override
    public Position item() {
        return of(first.item(), second.item());
    }

    @Override
    public FieldRule rule() {
        return first.rule().and(second.rule());
    }

    @Override
    public Position and(FieldRule other) {
        Position joined = first.and(other);
        return joined == first ? this : new EitherPosition(joined, second);
    }

    @Override
    public boolean scalarAllowed() {
        return first.scalarAllowed() || second.scalarAllowed();
    }
}

package dev.counterfoil.internal.capture;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an entity's types say must be hidden in its body.
 *
 * @param names of masked properties
 * @param whole whether the entity is masked as a whole, which no name in the body could show
 */
public record Secrecy(Set<String> names, boolean whole) {
    public static final Secrecy NONE = new Secrecy(Set.of(), false);
    public static final Secrecy WHOLE = new Secrecy(Set.of(), true);

    public Secrecy and(Secrecy other) {
        if (covers(other) || other.covers(this)) {
            return covers(other) ? this : other;
        }
        return new Secrecy(
                Stream.concat(names.stream(), other.names.stream()).collect(Collectors.toUnmodifiableSet()),
                whole || other.whole);
    }

    private boolean covers(Secrecy other) {
        return (whole || !other.whole) && (other.names.isEmpty() || names.containsAll(other.names));
    }
}

package dev.counterfoil.internal.capture.context;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an entity's types say must be hidden in its body.
 *
 * @param names of masked properties
 * @param whole whether the entity is masked as a whole, which no name in the body could show
 */
public record MaskedFields(Set<String> names, boolean whole) {
    public static final MaskedFields NONE = new MaskedFields(Set.of(), false);
    public static final MaskedFields WHOLE = new MaskedFields(Set.of(), true);

    public MaskedFields and(MaskedFields other) {
        if (covers(other) || other.covers(this)) {
            return covers(other) ? this : other;
        }
        return new MaskedFields(
                Stream.concat(names.stream(), other.names.stream()).collect(Collectors.toUnmodifiableSet()),
                whole || other.whole);
    }

    private boolean covers(MaskedFields other) {
        return (whole || !other.whole) && (other.names.isEmpty() || names.containsAll(other.names));
    }
}

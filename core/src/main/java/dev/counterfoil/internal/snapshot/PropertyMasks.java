package dev.counterfoil.internal.snapshot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the annotations of one class say about hiding its properties: {@code @Masked}, and further names. */
final class PropertyMasks {

    private final boolean all;
    private final Set<String> masked = new HashSet<>();
    private final Map<String, List<String>> otherNames = new HashMap<>();

    PropertyMasks(Class<?> type, Conventions conventions) {
        all = Declarations.masked(type);
        for (Declaration declared : Declarations.of(type, conventions)) {
            if (declared.masked()) {
                masked.add(declared.name());
            }
            otherNames.put(
                    declared.name(),
                    declared.names().stream()
                            .filter(name -> !name.equals(declared.name()))
                            .toList());
        }
    }

    boolean isMasked(String property) {
        return all || masked.contains(property);
    }

    List<String> otherNames(String property) {
        return otherNames.getOrDefault(property, List.of());
    }
}

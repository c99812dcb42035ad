package dev.counterfoil.internal.mask;

import java.util.List;
import java.util.Set;

/** Header names in lower case, and the starts of names. */
record HeaderList(Set<String> names, List<String> prefixes) {

    static HeaderList of(List<String> entries) {
        return new HeaderList(
                Set.copyOf(entries),
                entries.stream()
                        .filter(entry -> entry.endsWith("*"))
                        .map(entry -> entry.substring(0, entry.length() - 1))
                        .toList());
    }

    boolean isEmpty() {
        return names.isEmpty();
    }

    boolean contains(String name) {
        for (int k = 0; k < prefixes.size(); k++) {
            if (name.startsWith(prefixes.get(k))) {
                return true;
            }
        }
        return names.contains(name);
    }
}

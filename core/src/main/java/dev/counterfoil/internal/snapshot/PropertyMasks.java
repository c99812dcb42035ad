package dev.counterfoil.internal.snapshot;

import java.lang.reflect.Method;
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
        List<Declaration> declarations = Declarations.of(type, conventions);
        for (Declaration each : declarations) {
            Declaration declared = withBackingFields(each, declarations, conventions);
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

    /** A getter without a field of its name, such as {@code getText() { return value; }}, hides as its fields do. */
    private static Declaration withBackingFields(
            Declaration property, List<Declaration> declarations, Conventions conventions) {
        Method getter = property.getter();
        if (getter == null || property.field() != null) {
            return property;
        }
        List<String> fields = conventions.fieldsReadBy(getter);
        return declarations.stream()
                .filter(each -> each.field() != null && fields.contains(each.name()))
                .reduce(property, Declaration::storedIn);
    }
}

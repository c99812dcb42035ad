package dev.counterfoil.platform.internal.conventions;

import dev.counterfoil.internal.snapshot.Annotations;
import dev.counterfoil.internal.snapshot.Conversion;
import dev.counterfoil.internal.snapshot.Declaration;
import dev.counterfoil.internal.snapshot.Property;
import dev.counterfoil.internal.snapshot.Supertypes;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses, names and orders a bean's properties as JSON-B does, less those that Jackson is told to ignore. It adds the
 * fields that are bound to a request and, in a class without getters, those that have a fluent accessor.
 */
final class BeanProperties {
    static final String JSONB = "jakarta.json.bind.annotation.";
    private static final String JACKSON = "com.fasterxml.jackson.annotation.";

    private BeanProperties() {}

    static List<Property> of(Class<?> type, List<Declaration> declarations) {
        List<Property> properties = typeInformation(type);
        Set<String> ignored = ignoredByName(type);
        // Beside getters, a method such as pin() is a common way to keep a value out of JSON.
        boolean fluent = declarations.stream().noneMatch(Declaration::visible);
        for (Class<?> owner :
                declarations.stream().map(Declaration::owner).distinct().toList()) {
            List<String> order =
                    Annotations.inherited(owner).values(JSONB + "JsonbPropertyOrder", "value", String.class);
            declarations.stream()
                    .filter(declared -> declared.owner() == owner && !ignored(declared, ignored))
                    .flatMap(declared -> property(declared, fluent).stream())
                    .sorted(Comparator.comparingInt((Property property) -> rank(property, order))
                            .thenComparing(Property::name))
                    .forEach(properties::add);
        }
        Set<String> names = new HashSet<>();
        properties.removeIf(property -> !names.add(property.name()));
        return properties;
    }

    private static Optional<Property> property(Declaration declared, boolean fluent) {
        Annotations own = declared.annotations();
        Annotations around = surroundings(declared.owner());
        String name = own.values(JSONB + "JsonbProperty", "value", String.class).stream()
                .filter(given -> !given.isEmpty())
                .findFirst()
                .orElseGet(() -> defaultName(declared));
        boolean nillable = own.value(JSONB + "JsonbNillable", "value", Boolean.class)
                .or(() -> own.value(JSONB + "JsonbProperty", "nillable", Boolean.class))
                .or(() -> around.value(JSONB + "JsonbNillable", "value", Boolean.class))
                .orElse(false);
        return reader(declared, around, fluent)
                .map(reader -> new Property(
                        name,
                        declared,
                        reader,
                        JsonbAdapters.of(own)
                                .or(() -> JsonbFormats.of(declared, around))
                                .orElse(null),
                        nillable));
    }

    /** In a record, Yasson names every property after its method, {@code getTotal} included. */
    private static String defaultName(Declaration declared) {
        Method getter = declared.getter();
        return declared.owner().isRecord() && getter != null ? getter.getName() : declared.name();
    }

    private static Optional<Conversion> reader(Declaration declared, Annotations around, boolean fluent) {
        Optional<Class<?>> strategy =
                around.value(JSONB + "JsonbVisibility", "value", Object.class).map(type -> (Class<?>) type);
        if (strategy.isEmpty()) {
            if (declared.visible()) {
                return Optional.of(declared.reader());
            }
            boolean bound = !declared.aliases().isEmpty();
            return declared.field() != null && (bound || (fluent && declared.fluent()))
                    ? Optional.of(declared.fieldReader())
                    : Optional.empty();
        }
        if (visible(strategy.get(), Method.class, declared.getter())) {
            return Optional.of(declared.reader());
        }
        return visible(strategy.get(), Field.class, declared.field())
                ? Optional.of(declared.fieldReader())
                : Optional.empty();
    }

    private static <T> boolean visible(Class<?> strategy, Class<T> kind, @Nullable T member) {
        try {
            Method isVisible = Reflection.method(strategy, "isVisible", kind);
            isVisible.trySetAccessible();
            return member != null && (Boolean) isVisible.invoke(Reflection.instantiate(strategy), member);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot use " + strategy.getName(), e);
        }
    }

    private static boolean ignored(Declaration declared, Set<String> ignoredNames) {
        Annotations own = declared.annotations();
        // For Jackson, an annotation on any one member speaks for the whole property.
        Annotations any = new Annotations(Stream.concat(own.all().stream(), declared.inbound().all().stream())
                .toList());
        return declared.isTransient()
                || declared.name().startsWith("_persistence_")
                || own.has(JSONB + "JsonbTransient")
                || any.values(JACKSON + "JsonIgnore", "value", Boolean.class).contains(true)
                || any.values(JACKSON + "JsonProperty", "access", Object.class).stream()
                        .anyMatch(access -> access.toString().equals("WRITE_ONLY"))
                || ignoredNames.contains(declared.name())
                || any.values(JACKSON + "JsonProperty", "value", String.class).stream()
                        .anyMatch(ignoredNames::contains)
                || (declared.type() instanceof Class<?> type
                        && Annotations.inherited(type)
                                .value(JACKSON + "JsonIgnoreType", "value", Boolean.class)
                                .orElse(false));
    }

    private static Set<String> ignoredByName(Class<?> type) {
        Annotations annotations = Annotations.inherited(type);
        String annotation = JACKSON + "JsonIgnoreProperties";
        return annotations.value(annotation, "allowGetters", Boolean.class).orElse(false)
                ? Set.of()
                : Set.copyOf(annotations.values(annotation, "value", String.class));
    }

    /** Returns the members that {@code @JsonbTypeInfo} puts first, the most general type's first. */
    private static List<Property> typeInformation(Class<?> type) {
        List<Property> properties = new ArrayList<>();
        for (Class<?> supertype : Supertypes.of(type)) {
            Annotations annotations = Annotations.on(List.of(supertype));
            annotations.values(JSONB + "JsonbTypeInfo", "value", Annotation.class).stream()
                    .filter(subtype -> ((Class<?>) Annotations.member(subtype, "type")).isAssignableFrom(type))
                    .max(Comparator.comparingInt(
                            subtype -> Supertypes.of((Class<?>) Annotations.member(subtype, "type"))
                                    .size()))
                    .map(subtype -> Annotations.member(subtype, "alias"))
                    .ifPresent(alias -> {
                        String key = annotations
                                .value(JSONB + "JsonbTypeInfo", "key", String.class)
                                .filter(given -> !given.isEmpty())
                                .orElse("@type");
                        properties.add(0, new Property(key, null, bean -> alias, null, false));
                    });
        }
        return properties;
    }

    private static int rank(Property property, List<String> order) {
        Declaration declared = property.declaration();
        int index = order.indexOf(declared == null ? property.name() : declared.name());
        return index < 0 ? order.size() : index;
    }

    /** Returns the annotations that a class's properties fall back on: its own, its supertypes' and its package's. */
    private static Annotations surroundings(Class<?> owner) {
        List<AnnotatedElement> elements = new ArrayList<>(Supertypes.of(owner));
        elements.add(owner.getPackage());
        return Annotations.on(elements);
    }
}

package dev.counterfoil.internal.snapshot;

import dev.counterfoil.internal.diagnostics.Diagnostics;
import java.lang.annotation.Annotation;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds, from types alone, the names under which a body may carry a {@code @Masked} value. */
final class MaskedNames {
    private final Deque<Type> pending = new ArrayDeque<>();
    private final Set<Type> seen = new HashSet<>();
    private final List<Declaration> declarations = new ArrayList<>();
    private final List<ParameterizedType> bindings = new ArrayList<>();
    /** Type variables that stand for a masked type somewhere. */
    private final Set<Type> maskedVariables = new HashSet<>();

    private final Set<String> names = new TreeSet<>();

    private final Conventions conventions;

    private MaskedNames(Conventions conventions) {
        this.conventions = conventions;
    }

    static Set<String> of(Type root, Predicate<String> secret, Conventions conventions) {
        MaskedNames search = new MaskedNames(conventions);
        search.explore(root);
        search.bindVariables();
        search.declarations.stream()
                .filter(declared ->
                        declared.masked() || search.holdsMasked(declared.type()) || isRenamedSecret(declared, secret))
                .forEach(declared -> search.names.addAll(declared.names()));
        if (search.holdsMasked(root)) {
            // No property holds the entity itself, so each of its own is hidden.
            search.declarations.forEach(declared -> search.names.addAll(declared.names()));
        }
        return Collections.unmodifiableSet(search.names);
    }

    private static boolean isRenamedSecret(Declaration declared, Predicate<String> secret) {
        return declared.names().stream().anyMatch(secret)
                && !declared.names().stream().allMatch(secret);
    }

    private void explore(Type root) {
        pending.add(root);
        while (!pending.isEmpty()) {
            Type type = pending.remove();
            try {
                if (seen.add(type)) {
                    visit(type);
                }
            } catch (RuntimeException | LinkageError e) {
                Diagnostics.warn("Cannot look for @Masked properties in " + type.getTypeName()
                        + ", so a body may show them. Add their names to counterfoil.mask.keys. The cause: " + e);
            }
        }
    }

    private void visit(Type type) {
        pending.addAll(parts(type));
        if (type instanceof ParameterizedType generic) {
            bindings.add(generic);
        } else if (type instanceof Class<?> bean && !bean.isArray() && !Supertypes.inJdk(bean)) {
            Stream.concat(Stream.ofNullable(bean.getGenericSuperclass()), Arrays.stream(bean.getGenericInterfaces()))
                    .filter(ParameterizedType.class::isInstance)
                    .forEach(pending::add);
            pending.addAll(subtypes(bean));
            if (!bean.isEnum() && !OpaqueTypes.library(bean)) {
                for (Declaration declared : Declarations.of(bean, conventions)) {
                    declarations.add(declared);
                    pending.add(declared.type());
                }
            }
        }
    }

    private void bindVariables() {
        for (boolean grew = true; grew; ) {
            grew = false;
            for (ParameterizedType generic : bindings) {
                Type[] variables = ((Class<?>) generic.getRawType()).getTypeParameters();
                Type[] arguments = generic.getActualTypeArguments();
                for (int i = 0; i < variables.length; i++) {
                    grew |= holdsMasked(arguments[i]) && maskedVariables.add(variables[i]);
                }
            }
        }
    }

    /** Returns whether a type is masked, or is an array or one of the JDK's containers of a masked type. */
    private boolean holdsMasked(Type type) {
        if (type instanceof TypeVariable<?> variable) {
            // Only raw bounds are followed: T extends Comparable<T> leads back to T.
            return maskedVariables.contains(variable)
                    || Arrays.stream(variable.getBounds())
                            .anyMatch(bound -> bound instanceof Class<?> && holdsMasked(bound));
        }
        if (type instanceof ParameterizedType generic && !Supertypes.inJdk((Class<?>) generic.getRawType())) {
            return holdsMasked(generic.getRawType());
        }
        return (type instanceof Class<?> plain && Declarations.masked(plain))
                || parts(type).stream().anyMatch(this::holdsMasked);
    }

    private static List<Type> parts(Type type) {
        List<Type> parts = new ArrayList<>();
        if (type instanceof ParameterizedType generic) {
            parts.add(generic.getRawType());
            Collections.addAll(parts, generic.getActualTypeArguments());
        } else if (type instanceof GenericArrayType array) {
            parts.add(array.getGenericComponentType());
        } else if (type instanceof WildcardType wildcard) {
            Collections.addAll(parts, wildcard.getUpperBounds());
            Collections.addAll(parts, wildcard.getLowerBounds());
        } else if (type instanceof TypeVariable<?> variable) {
            Collections.addAll(parts, variable.getBounds());
        } else if (type instanceof Class<?> array && array.isArray()) {
            parts.add(array.getComponentType());
        }
        return parts;
    }

    /** Returns the subtypes that a class permits or lists for JSON-B, Jackson or JAXB. */
    private static List<Type> subtypes(Class<?> type) {
        List<Type> subtypes = new ArrayList<>();
        if (type.isSealed()) {
            Collections.addAll(subtypes, type.getPermittedSubclasses());
        }
        Annotations annotations = Annotations.on(List.of(type));
        annotations
                .values("jakarta.json.bind.annotation.JsonbTypeInfo", "value", Annotation.class)
                .forEach(subtype -> subtypes.add((Type) Annotations.member(subtype, "type")));
        annotations
                .values("com.fasterxml.jackson.annotation.JsonSubTypes", "value", Annotation.class)
                .forEach(subtype -> subtypes.add((Type) Annotations.member(subtype, "value")));
        subtypes.addAll(annotations.values("jakarta.xml.bind.annotation.XmlSeeAlso", "value", Type.class));
        return subtypes;
    }
}

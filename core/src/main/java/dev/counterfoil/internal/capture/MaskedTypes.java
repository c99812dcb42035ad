package dev.counterfoil.internal.capture;

import dev.counterfoil.Masked;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises entity types that are masked as a whole, which no property name could hide in a body. */
public final class MaskedTypes {
    private MaskedTypes() {}

    /** Tells whether a type, a supertype or what it is a container of is marked {@link Masked}. */
    public static boolean isMasked(@Nullable Type type) {
        if (type instanceof ParameterizedType generic) {
            return isMasked(generic.getRawType()) || anyMasked(generic.getActualTypeArguments());
        }
        if (type instanceof WildcardType wildcard) {
            return anyMasked(wildcard.getUpperBounds());
        }
        return type instanceof Class<?> plain
                && (plain.isAnnotationPresent(Masked.class)
                        || isMasked(plain.getComponentType())
                        || isMasked(plain.getSuperclass())
                        || anyMasked(plain.getInterfaces()));
    }

    /** Returns an entity or, for a list, its first item. Only the JDK's lists are looked into: others may be lazy. */
    public static Object sample(Object entity) {
        boolean plainList = entity instanceof List<?> && entity.getClass().getClassLoader() == null;
        return plainList
                ? ((List<?>) entity)
                        .stream()
                                .filter(Objects::nonNull)
                                .findFirst()
                                .map(Object.class::cast)
                                .orElse(entity)
                : entity;
    }

    private static boolean anyMasked(Type[] types) {
        return Stream.of(types).anyMatch(MaskedTypes::isMasked);
    }
}

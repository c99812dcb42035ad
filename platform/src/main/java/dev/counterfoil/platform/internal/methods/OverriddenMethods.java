package dev.counterfoil.platform.internal.methods;

import dev.counterfoil.internal.snapshot.Supertypes;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the other declarations of a method in a class's hierarchy. */
public final class OverriddenMethods {
    private OverriddenMethods() {}

    /** Returns the method and then, nearest first, those that it overrides or implements in the given class. */
    public static List<Method> declarations(Class<?> type, Method method) {
        Stream<Method> others = Stream.concat(Supertypes.of(type).stream(), Stream.of(Object.class))
                .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                .filter(candidate -> overrides(method, candidate));
        return Stream.concat(Stream.of(method), others).distinct().toList();
    }

    /** A parameter of a generic type is erased to its bound, so there a wider type is the same parameter. */
    public static boolean overrides(Method method, Method candidate) {
        if (!candidate.getName().equals(method.getName())
                || candidate.getParameterCount() != method.getParameterCount()
                || Modifier.isPrivate(candidate.getModifiers())) {
            return false;
        }
        return IntStream.range(0, method.getParameterCount()).allMatch(i -> {
            Class<?> theirs = candidate.getParameterTypes()[i];
            Class<?> ours = method.getParameterTypes()[i];
            boolean generic = !(candidate.getGenericParameterTypes()[i] instanceof Class<?>);
            return theirs == ours || (generic && theirs.isAssignableFrom(ours));
        });
    }
}

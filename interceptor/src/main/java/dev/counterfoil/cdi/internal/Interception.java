package dev.counterfoil.cdi.internal;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The rules of CDI on what can be intercepted. */
final class Interception {
    private static final Set<String> INFRASTRUCTURE =
            Set.of("jakarta.interceptor.Interceptor", "jakarta.decorator.Decorator");
    private static final Set<String> BEAN_DEFINING = Set.of(
            "jakarta.enterprise.context.NormalScope", "jakarta.inject.Scope", "jakarta.enterprise.inject.Stereotype");

    private Interception() {}

    /** Returns the business methods of a class, inherited ones included, without those that it overrides. */
    static Stream<Method> methodsOf(Class<?> type) {
        Set<List<Object>> signatures = new HashSet<>();
        return Stream.<Class<?>>iterate(type, each -> each != null && each != Object.class, Class::getSuperclass)
                .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                .filter(method -> signatures.add(
                        List.of(method.getName(), List.of(method.getParameterTypes()), method.getReturnType())))
                .filter(method -> !method.isSynthetic())
                .filter(method ->
                        !Modifier.isPrivate(method.getModifiers()) && !Modifier.isStatic(method.getModifiers()));
    }

    /** Returns why a container could not subclass the class, if it could not. */
    static Optional<String> obstacle(Class<?> type) {
        if (Modifier.isFinal(type.getModifiers()) || type.isSealed()) {
            return Optional.of("it is final or sealed");
        }
        if (Stream.of(type.getDeclaredConstructors()).allMatch(each -> Modifier.isPrivate(each.getModifiers()))) {
            return Optional.of("its constructor is private");
        }
        return methodsOf(type)
                .filter(method -> Modifier.isFinal(method.getModifiers()))
                .findFirst()
                .map(method -> "its method " + method.getName() + " is final");
    }

    static boolean isInfrastructure(Class<?> type) {
        return annotationsOf(type).anyMatch(each -> INFRASTRUCTURE.contains(each.getName()));
    }

    static boolean isDeclaredBean(Class<?> type) {
        return annotationsOf(type)
                .flatMap(Interception::annotationsOf)
                .anyMatch(each -> BEAN_DEFINING.contains(each.getName()));
    }

    private static Stream<Class<?>> annotationsOf(Class<?> type) {
        return Stream.of(type.getAnnotations()).map(Annotation::annotationType);
    }
}

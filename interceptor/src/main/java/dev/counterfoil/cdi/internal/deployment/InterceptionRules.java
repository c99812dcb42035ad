package dev.counterfoil.cdi.internal.deployment;

import jakarta.inject.Inject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The rules of CDI on what can be intercepted. */
final class InterceptionRules {
    private InterceptionRules() {}

    /** Returns the business methods of a class, inherited ones included, without those that it overrides. */
    static Stream<Method> methodsOf(Class<?> type) {
        Set<List<Object>> signatures = new HashSet<>();
        Stream<Method> ofClasses = Stream.<Class<?>>iterate(
                        type, each -> each != null && each != Object.class, Class::getSuperclass)
                .flatMap(each -> Stream.of(each.getDeclaredMethods()));
        return Stream.concat(ofClasses, Stream.of(type.getMethods()).filter(Method::isDefault))
                .filter(method -> signatures.add(
                        List.of(method.getName(), List.of(method.getParameterTypes()), method.getReturnType())))
                .filter(method -> !method.isSynthetic())
                .filter(method ->
                        !Modifier.isPrivate(method.getModifiers()) && !Modifier.isStatic(method.getModifiers()));
    }

    /** Tells whether a class is of a kind that can be a bean at all, unlike an anonymous or inner one. */
    static boolean canBeBean(Class<?> type) {
        boolean inner =
                type.getEnclosingClass() != null && !(type.isMemberClass() && Modifier.isStatic(type.getModifiers()));
        return !inner && !type.isEnum() && !Modifier.isAbstract(type.getModifiers());
    }

    /** Returns why a container could not subclass the class, if it could not. */
    static Optional<String> obstacle(Class<?> type) {
        if (Modifier.isFinal(type.getModifiers()) || type.isSealed()) {
            return Optional.of("it is final or sealed");
        }
        List<Constructor<?>> constructors = List.of(type.getDeclaredConstructors());
        if (constructors.stream()
                .anyMatch(each -> Modifier.isPrivate(each.getModifiers())
                        && (each.getParameterCount() == 0
                                || each.isAnnotationPresent(Inject.class)
                                || constructors.size() == 1))) {
            return Optional.of("its constructor is private");
        }
        return methodsOf(type)
                .filter(method -> Modifier.isFinal(method.getModifiers()) && !ClassRoles.isGrpcBinding(type, method))
                .findFirst()
                .map(method -> "its method " + method.getName() + " is final");
    }
}

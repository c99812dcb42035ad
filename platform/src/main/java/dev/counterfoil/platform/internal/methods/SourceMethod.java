package dev.counterfoil.platform.internal.methods;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.stream.Stream;

/** A method and its class as the application wrote them, whatever a container has generated around them. */
public record SourceMethod(Class<?> type, Method method) {
    /** Finds them from the class of the object that is called, and the method that the container names. */
    public static SourceMethod of(Class<?> target, Method called) {
        Class<?> declaring = called.getDeclaringClass();
        // A REST client may give an object of its own as the target.
        Class<?> type = withoutSubclass(declaring.isAssignableFrom(target) ? target : declaring);
        if (isGenerated(type)) {
            type = Stream.of(type.getInterfaces())
                    .filter(each -> publicMethod(each, called).isPresent())
                    .findFirst()
                    .orElse(type);
        }
        return new SourceMethod(
                type, isGenerated(declaring) ? publicMethod(type, called).orElse(called) : called);
    }

    /** Returns the class that the application wrote, for one that a container derived from it. */
    static Class<?> withoutSubclass(Class<?> type) {
        String name = type.getName();
        boolean derived = name.contains("$Proxy$")
                || name.endsWith("_Subclass")
                || name.endsWith("_ClientProxy")
                || (type.isSynthetic() && !name.endsWith("$$CDIWrapper"));
        Class<?> parent = type.getSuperclass();
        return derived && parent != null && parent != Object.class ? withoutSubclass(parent) : type;
    }

    /** Recognises what stands for an interface, such as a JDK proxy or Quarkus's {@code Peer$$CDIWrapper}. */
    public static boolean isGenerated(Class<?> type) {
        return Proxy.isProxyClass(type) || type.getName().contains("$$");
    }

    private static Optional<Method> publicMethod(Class<?> type, Method like) {
        try {
            return Optional.of(type.getMethod(like.getName(), like.getParameterTypes()));
        } catch (NoSuchMethodException absent) {
            return Optional.empty();
        }
    }
}

package dev.counterfoil.adapters.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reaches members of a server's own classes, which the application may be unable to link against. */
public final class Reflect {
    /** The values hold only the JDK's and the server's classes, so they keep no application from being unloaded. */
    private static final ClassValue<ConcurrentMap<String, Method>> METHODS = new ClassValue<>() {
        @Override
        protected ConcurrentMap<String, Method> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private Reflect() {}

    /** Calls the public method that has this name and takes these arguments, and requires a result. */
    public static Object get(Object target, String name, Object... arguments) throws ReflectiveOperationException {
        return requireNonNull(call(target, name, arguments), name);
    }

    /** Calls the public method that has this name and takes these arguments. */
    public static @Nullable Object call(Object target, String name, Object... arguments)
            throws ReflectiveOperationException {
        ConcurrentMap<String, Method> known = METHODS.get(target.getClass());
        Method method = known.get(name);
        if (method == null || !takes(method, arguments)) {
            // In a named module, a method may be within reach only as its interface declares it.
            method = withSupertypes(target.getClass())
                    .flatMap(type -> Stream.of(type.getMethods()))
                    .filter(each -> each.getName().equals(name) && takes(each, arguments))
                    .filter(Method::trySetAccessible)
                    .findFirst()
                    .orElseThrow(
                            () -> new NoSuchMethodException(target.getClass().getName() + "." + name));
            known.put(name, method);
        }
        return method.invoke(target, arguments);
    }

    /** Returns a field of any visibility that a class declares or inherits. */
    public static Field field(Class<?> type, String name) throws NoSuchFieldException {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Stream.of(each.getDeclaredFields()))
                .filter(field -> field.getName().equals(name) && field.trySetAccessible())
                .findFirst()
                .orElseThrow(() -> new NoSuchFieldException(type.getName() + "." + name));
    }

    /** Loads a class that is visible to an object's own. */
    public static Class<?> classBeside(Object neighbour, String name) throws ClassNotFoundException {
        return Class.forName(name, false, neighbour.getClass().getClassLoader());
    }

    /** Implements an interface by sending each of its methods to the handler. */
    public static Object implement(Class<?> type, InvocationHandler handler) {
        return implement(List.of(type), handler);
    }

    /** Implements interfaces by sending each of their methods to the handler. */
    public static Object implement(List<Class<?>> types, InvocationHandler handler) {
        return Proxy.newProxyInstance(
                types.get(0).getClassLoader(), types.toArray(Class<?>[]::new), (proxy, method, arguments) -> {
                    if (method.getDeclaringClass() != Object.class) {
                        return handler.invoke(proxy, method, arguments);
                    }
                    return method.getName().equals("equals")
                            ? proxy == arguments[0]
                            : method.invoke(handler, arguments);
                });
    }

    /** Calls a method for a proxy, and throws what the method throws. */
    public static @Nullable Object forward(Object target, Method method, @Nullable Object[] arguments)
            throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw requireNonNullElse(e.getCause(), e);
        }
    }

    private static Stream<Class<?>> withSupertypes(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(Reflect::withSupertypes));
    }

    private static boolean takes(Method method, Object[] arguments) {
        if (method.getParameterCount() != arguments.length) {
            return false;
        }
        for (int i = 0; i < arguments.length; i++) {
            Class<?> type = method.getParameterTypes()[i];
            if (!(type == boolean.class ? Boolean.class : type).isInstance(arguments[i])) {
                return false;
            }
        }
        return true;
    }
}

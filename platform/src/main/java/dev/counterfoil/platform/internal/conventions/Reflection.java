package dev.counterfoil.platform.internal.conventions;

import dev.counterfoil.internal.snapshot.Conversion;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;

/** Reaches libraries that this one is not linked against. */
final class Reflection {

    private Reflection() {}

    static boolean present(String className) {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        String file = className.replace('.', '/') + ".class";
        return (context != null && context.getResource(file) != null)
                || Reflection.class.getResource("/" + file) != null;
    }

    static Method method(Class<?> type, String name, Class<?>... parameters) {
        try {
            return type.getMethod(name, parameters);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(type.getName() + " has no method " + name, e);
        }
    }

    /** Returns what calls a method that takes no argument. */
    static Conversion calling(Class<?> type, String name) {
        Method method = method(type, name);
        return value -> method.invoke(value);
    }

    static Object instantiate(Class<?> type) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.trySetAccessible();
        return constructor.newInstance();
    }
}

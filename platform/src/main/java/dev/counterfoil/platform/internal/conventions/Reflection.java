package dev.counterfoil.platform.internal.conventions;

import dev.counterfoil.internal.snapshot.Conversion;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;

/** Reaches libraries that this one is not linked against. */
final class Reflection {

    private Reflection() {}

    /** Returns a class of the same library as another. */
    static Class<?> classBeside(Class<?> known, String name) {
        try {
            return Class.forName(name, false, known.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("The library of " + known.getName() + " has no " + name, e);
        }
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

package dev.counterfoil.internal.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Walks a class's ancestry. */
public final class Supertypes {

    private Supertypes() {}

    /** Returns a type and all its supertypes but {@code Object}, nearest first. */
    public static List<Class<?>> of(Class<?> type) {
        List<Class<?>> found = new ArrayList<>(List.of(type));
        for (int i = 0; i < found.size(); i++) {
            Class<?> parent = found.get(i).getSuperclass();
            if (parent != null && parent != Object.class) {
                found.add(parent);
            }
            for (Class<?> implemented : found.get(i).getInterfaces()) {
                if (!found.contains(implemented)) {
                    found.add(implemented);
                }
            }
        }
        return found;
    }

    /** Returns the type itself or the supertype that has this name. */
    public static Optional<Class<?>> named(String name, Class<?> type) {
        return of(type).stream().filter(each -> each.getName().equals(name)).findFirst();
    }

    static boolean inJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }
}

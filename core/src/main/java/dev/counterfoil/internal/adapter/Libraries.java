package dev.counterfoil.internal.adapter;

import org.jspecify.annotations.Nullable;

/** Tells which optional libraries the application has. */
public final class Libraries {
    private Libraries() {}

    public static boolean has(String className) {
        return has(className, Libraries.class.getClassLoader());
    }

    /** Looks with another class loader, such as a server's own, whose classes the application may not see. */
    public static boolean has(String className, @Nullable ClassLoader loader) {
        try {
            Class.forName(className, false, loader);
            return true;
        } catch (ClassNotFoundException | LinkageError absent) {
            return false;
        }
    }
}

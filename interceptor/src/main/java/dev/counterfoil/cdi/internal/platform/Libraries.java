package dev.counterfoil.cdi.internal.platform;

/** Tells which optional libraries the application has. */
public final class Libraries {
    private Libraries() {}

    public static boolean has(String className) {
        try {
            Class.forName(className, false, Libraries.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException | LinkageError absent) {
            return false;
        }
    }
}

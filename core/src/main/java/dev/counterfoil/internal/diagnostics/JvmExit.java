package dev.counterfoil.internal.diagnostics;

/** Tells whether the JVM has begun to run its shutdown hooks. */
public final class JvmExit {
    private static final Thread NO_HOOK = new Thread(null, () -> {}, "counterfoil-never-started", 0, false);

    static {
        NO_HOOK.setContextClassLoader(null); // It would keep the first application to get here from being unloaded.
    }

    private JvmExit() {}

    /** The JDK has no method for this, but refuses any change to its hooks from then on. */
    public static boolean isUnderWay() {
        try {
            Runtime.getRuntime().removeShutdownHook(NO_HOOK);
            return false;
        } catch (IllegalStateException exiting) {
            return true;
        } catch (SecurityException forbidden) {
            return false;
        }
    }
}

package dev.counterfoil.internal.diagnostics;

import java.lang.ref.Reference;
import java.util.logging.Logger;

/** Finds loggers that do not keep an undeployed application's class loader. */
public final class Loggers {
    private Loggers() {}

    /**
     * Returns the logger of a name. Liberty's loggers hold the class that first asked for them, and the next deployment
     * takes them over. So the JDK asks first.
     */
    public static Logger named(String name) {
        System.Logger first = System.getLogger(name);
        try {
            first.isLoggable(System.Logger.Level.INFO); // It may be lazy.
            return Logger.getLogger(name);
        } finally {
            Reference.reachabilityFence(first);
        }
    }
}

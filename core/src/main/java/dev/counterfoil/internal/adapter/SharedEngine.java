package dev.counterfoil.internal.adapter;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.engine.Engine;
import org.jspecify.annotations.Nullable;

/**
 * The Counterfoil of an application that has no container. It has to be static: the features that a runtime instantiates
 * have no other way to meet, and a journal takes only one writer.
 */
final class SharedEngine {
    private static @Nullable SharedEngine current;

    private final Engine engine = (Engine) Counterfoil.builder().build();
    private final Thread atExit = new Thread(engine::close, "counterfoil-exit");
    private int users;

    private SharedEngine() {}

    static synchronized Engine acquire() {
        if (current == null) {
            current = new SharedEngine();
            Runtime.getRuntime().addShutdownHook(current.atExit);
        }
        current.users++;
        return current.engine;
    }

    static synchronized void release() {
        SharedEngine last = current;
        if (last != null && --last.users == 0) {
            current = null;
            last.engine.close();
            try {
                Runtime.getRuntime().removeShutdownHook(last.atExit);
            } catch (IllegalStateException exiting) {
                // The hook is running, and finds the engine closed.
            }
        }
    }
}

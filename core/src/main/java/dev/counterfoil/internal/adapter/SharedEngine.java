package dev.counterfoil.internal.adapter;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.engine.Engine;
import dev.counterfoil.internal.engine.EngineBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The Counterfoil of an application that has no container. It has to be static: the features that a runtime instantiates
 * have no other way to meet, and a journal takes only one writer.
 */
final class SharedEngine {
    private static volatile @Nullable SharedEngine current;

    private final Engine engine = (Engine) Counterfoil.builder().build();
    private final ExitHook exit = new ExitHook(engine);
    private int users;

    private SharedEngine() {}

    /** Returns the one that is running, and starts it if need be. */
    static synchronized SharedEngine get() {
        SharedEngine shared = current;
        if (shared == null) {
            shared = new SharedEngine();
            current = shared;
            shared.exit.install();
            Engines.warnOfPackages(shared.engine, EngineBuilder.discoverSettings());
        }
        return shared;
    }

    /** Counts a server that uses it, until {@link #release}, and returns it. */
    static synchronized SharedEngine retain() {
        SharedEngine shared = get();
        shared.users++;
        return shared;
    }

    boolean isCurrent() {
        return current == this;
    }

    Engine engine() {
        return engine;
    }

    /** Called before each incoming request, which may have to wait while its server stops or the JVM exits. */
    void admitRequest() {
        exit.admitRequest();
    }

    static synchronized void release() {
        SharedEngine last = current;
        if (last != null && --last.users == 0) {
            current = null;
            last.exit.stopEarly();
        }
    }
}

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

    static synchronized Engine get() {
        SharedEngine shared = current;
        if (shared == null) {
            shared = new SharedEngine();
            current = shared;
            shared.exit.install();
            Engines.warnOfPackages(shared.engine, EngineBuilder.discoverSettings());
        }
        return shared.engine;
    }

    static boolean isCurrent(Engine engine) {
        SharedEngine shared = current;
        return shared != null && shared.engine == engine;
    }

    /** Counts a server that uses it, and returns it. */
    static synchronized @Nullable SharedEngine retain() {
        SharedEngine shared = current;
        if (shared != null) {
            shared.users++;
        }
        return shared;
    }

    static void admitToCurrent() {
        SharedEngine shared = current;
        if (shared != null) {
            shared.admitRequest();
        }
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

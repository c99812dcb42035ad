package dev.counterfoil.jpa.internal;

import dev.counterfoil.internal.adapter.Engines;
import dev.counterfoil.internal.capture.change.ChangeRecorder;
import dev.counterfoil.internal.capture.change.EntityType;
import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.engine.Engine;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Finds the Counterfoil that a change belongs to. It has to be static: a provider makes its listeners itself, and often
 * before Counterfoil starts.
 */
public final class ChangeRecorders {

    /** Newest first. There are several in an EAR whose modules share this library. */
    private static final List<Engine> STARTED = new CopyOnWriteArrayList<>();

    private ChangeRecorders() {}

    static void started(Engine engine) {
        STARTED.add(0, engine);
        STARTED.removeIf(Engine::isClosed);
    }

    /** Returns where a change of this entity goes, or null if it is not recorded. */
    public static @Nullable ChangeRecorder of(EntityType type) {
        // First, since a sink may use entities while Counterfoil starts, and looking for it would start it again.
        ChangeRecorder recorder = Scope.isMuted() ? null : engine().changes().orElse(null);
        return recorder != null && recorder.audits(type) ? recorder : null;
    }

    private static Engine engine() {
        Operation operation = Scope.current();
        Engine newest = null;
        for (Engine engine : STARTED) {
            if (operation != null && isOf(engine, operation)) {
                return engine;
            }
            newest = newest == null && !engine.isClosed() ? engine : newest;
        }
        // One that has stopped warns of late work, which is better than starting another behind the application's back.
        return newest != null
                ? newest
                : Engines.managed().or(() -> STARTED.stream().findFirst()).orElseGet(Engines::shared);
    }

    private static boolean isOf(Engine engine, Operation operation) {
        return engine.changes()
                .filter(changes -> changes.recorder() == operation.recorder())
                .isPresent();
    }
}

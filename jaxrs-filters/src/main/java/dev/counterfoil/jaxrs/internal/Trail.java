package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.cdi.internal.platform.Libraries;
import dev.counterfoil.internal.capture.Operation;
import dev.counterfoil.internal.capture.Recorder;
import dev.counterfoil.internal.engine.Engine;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The way from a feature to its running Counterfoil, which is looked for only when first needed. */
public final class Trail {
    private final boolean given;
    private volatile @Nullable Engine engine;
    private boolean shared;

    private Trail(@Nullable Engine engine) {
        this.engine = engine;
        this.given = engine != null;
    }

    public static Trail given(Counterfoil counterfoil) {
        if (counterfoil instanceof Engine running) {
            return new Trail(running);
        }
        throw new IllegalArgumentException("Not a Counterfoil from Counterfoil.builder() or from the container");
    }

    /** Returns the trail of the CDI container or, without one, a trail that all features share. */
    public static Trail found() {
        return new Trail(null);
    }

    /** Returns the recorder, or nothing when auditing is off. */
    public Optional<Recorder> recorder() {
        Engine current = engine;
        return (current == null ? find() : current).recorder();
    }

    /** Returns the recorder for work done within an operation, which brings its own unless one was given. */
    public Optional<Recorder> recorderWithin(@Nullable Operation operation) {
        return operation == null || given ? recorder() : Optional.of(operation.recorder());
    }

    /** Says that the server has stopped. Clients come and go, so they leave a shared trail to the JVM's exit. */
    public synchronized void release() {
        if (shared) {
            shared = false;
            engine = null;
            SharedEngine.release();
        }
    }

    private synchronized Engine find() {
        Engine current = engine;
        if (current == null) {
            Optional<Engine> managed =
                    Libraries.has("jakarta.enterprise.inject.spi.CDI") ? Container.engine() : Optional.empty();
            current = managed.orElseGet(SharedEngine::acquire);
            shared = managed.isEmpty();
            engine = current;
        }
        return current;
    }
}

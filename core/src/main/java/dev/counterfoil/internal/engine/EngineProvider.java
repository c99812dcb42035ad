package dev.counterfoil.internal.engine;

import java.util.Optional;
import java.util.ServiceLoader;

/** A container that starts and stops Counterfoil with the application. Found by {@link ServiceLoader}. */
public interface EngineProvider {
    /** Returns the container's Counterfoil, or nothing if the container is not running. */
    Optional<Engine> engine();
}

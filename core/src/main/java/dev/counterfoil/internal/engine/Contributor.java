package dev.counterfoil.internal.engine;

import dev.counterfoil.internal.config.SettingsSource;
import java.util.Optional;
import java.util.ServiceLoader;

/** A module that adds to every Counterfoil, with or without a container. Found by {@link ServiceLoader}. */
public interface Contributor {
    void contribute(EngineBuilder builder);

    /** Returns the settings to use in place of system properties and the environment, if this module knows better. */
    default Optional<SettingsSource> settings() {
        return Optional.empty();
    }
}

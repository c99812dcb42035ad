package dev.counterfoil.internal.engine;

import java.util.ServiceLoader;

/** A module that adds to every Counterfoil, with or without a container. Found by {@link ServiceLoader}. */
public interface Contributor {

    void contribute(EngineBuilder builder);
}

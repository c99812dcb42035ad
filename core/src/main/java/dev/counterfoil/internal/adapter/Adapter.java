package dev.counterfoil.internal.adapter;

import java.util.List;
import java.util.ServiceLoader;

/**
 * The entry point of one runtime's adapter, found by {@link ServiceLoader}. It is loaded on every runtime, so the class
 * itself must not need its runtime's classes.
 */
public interface Adapter {
    /** How much of a JAX-RS runtime an adapter follows. */
    enum Coverage {
        /** It is not this adapter's runtime. */
        NONE,
        /** It adds what the portable filters cannot see. */
        WITH_PORTABLE_FILTERS,
        /** It takes the place of the portable filters. */
        FULL
    }

    /** Returns every adapter on the class path. */
    static List<Adapter> all() {
        return ServiceLoader.load(Adapter.class, Adapter.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** Tells how much this adapter follows of the JAX-RS server that has made a {@code FeatureContext}. */
    default Coverage coverage(Object featureContext) {
        return Coverage.NONE;
    }

    /** Registers the adapter's providers with a JAX-RS server that it covers. */
    default void attach(Object featureContext, Trail trail) {}

    /** Tells whether the adapter starts Counterfoil itself, because CDI starts too early on its runtime. */
    default boolean startsTrail() {
        return false;
    }

    /** Returns sentences for the warning at start-up, which say what cannot be recorded on this runtime. */
    default List<String> shortfalls() {
        return List.of();
    }
}

package dev.counterfoil.quarkus.internal;

import dev.counterfoil.internal.adapter.Adapter;

/** Tells the portable filters that the extension, which Quarkus wires in at build time, takes their place. */
public final class QuarkusAdapter implements Adapter {
    @Override
    public Coverage coverage(Object featureContext) {
        return Coverage.FULL;
    }
}

package dev.counterfoil.conformance.packaged;

import jakarta.enterprise.context.Dependent;

/** A bean that cannot be intercepted. */
@Dependent
public final class Sealed {

    public int size() {
        return 1;
    }
}

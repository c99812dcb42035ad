package dev.counterfoil.conformance;

import dev.counterfoil.cdi.Audited;

/** An interface whose annotation no container takes for its implementation's. */
public interface Archive {
    @Audited(durable = true)
    void purge();
}

package dev.counterfoil.jpa.internal;

import dev.counterfoil.internal.engine.Contributor;
import dev.counterfoil.internal.engine.EngineBuilder;

/** Makes each Counterfoil that starts known to the providers' adapters. */
public final class JpaContributor implements Contributor {

    @Override
    public void contribute(EngineBuilder builder) {
        builder.entitySource(engine -> {
            ChangeRecorders.started(engine);
            if (engine.changes().isPresent()) {
                EclipseLinkHook.install();
            }
        });
    }
}

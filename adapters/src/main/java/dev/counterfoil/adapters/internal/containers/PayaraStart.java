package dev.counterfoil.adapters.internal.containers;

import dev.counterfoil.internal.adapter.Adapter;
import dev.counterfoil.internal.adapter.Libraries;

/** Keeps CDI from starting Counterfoil on Payara, which binds an application's resources only after CDI has started. */
public final class PayaraStart implements Adapter {
    /** The servlet adapter's listener starts it, in time for a bad setting to stop the deployment. */
    @Override
    public boolean startsTrail() {
        return Libraries.has("org.glassfish.weld.WeldDeployer");
    }
}

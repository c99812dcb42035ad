package dev.counterfoil.jpa.internal;

/**
 * An entity listener without callbacks, whose only job is to be loaded. EclipseLink reads the annotations of an entity's
 * annotations, and so loads this class before it logs in. Without CDI, no other code of Counterfoil may have run by then.
 */
public final class EclipseLinkTrigger {

    static {
        EclipseLinkHook.install();
    }

    /** Creates the listener, as Jakarta Persistence requires to be possible. */
    public EclipseLinkTrigger() {}
}

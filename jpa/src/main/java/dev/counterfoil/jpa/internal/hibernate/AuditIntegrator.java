package dev.counterfoil.jpa.internal.hibernate;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.diagnostics.Diagnostics;
import org.hibernate.SessionFactory;
import org.hibernate.SessionFactoryObserver;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;
import org.jspecify.annotations.Nullable;

/** Adds the listener of changes to each session factory. Hibernate finds it as a service. */
public final class AuditIntegrator implements Integrator {

    @Override
    public void integrate(Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor factory) {
        try {
            ChangeListener listener = new ChangeListener();
            listener.register(factory);
            factory.addObserver(new Start(listener, metadata));
        } catch (LinkageError e) {
            warnOfVersion(e);
        }
    }

    @Override
    public void disintegrate(SessionFactoryImplementor factory, SessionFactoryServiceRegistry registry) {}

    private static void warnOfVersion(LinkageError e) {
        Diagnostics.warn("The changes of entities are not recorded with this version of Hibernate."
                + " Use a tested version. The cause: " + e);
    }

    /** Starts the listener when the mapping is complete, and then lets go of the large model that it was built from. */
    @SuppressWarnings("serial") // A session factory is serialised by its name alone.
    private static final class Start implements SessionFactoryObserver {
        private final ChangeListener listener;
        private @Nullable Metadata metadata;

        Start(ChangeListener listener, Metadata metadata) {
            this.listener = listener;
            this.metadata = metadata;
        }

        @Override
        public void sessionFactoryCreated(SessionFactory factory) {
            try {
                listener.start((SessionFactoryImplementor) factory, requireNonNull(metadata));
            } catch (LinkageError e) {
                warnOfVersion(e);
            } finally {
                metadata = null;
            }
        }
    }
}

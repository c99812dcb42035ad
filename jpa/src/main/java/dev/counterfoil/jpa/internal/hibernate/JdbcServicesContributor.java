package dev.counterfoil.jpa.internal.hibernate;

import static java.util.Objects.requireNonNull;

import org.hibernate.engine.jdbc.internal.JdbcServicesImpl;
import org.hibernate.engine.jdbc.spi.JdbcServices;
import org.hibernate.service.spi.SessionFactoryServiceContributor;
import org.hibernate.service.spi.SessionFactoryServiceInitiator;
import org.hibernate.service.spi.SessionFactoryServiceInitiatorContext;
import org.hibernate.service.spi.SessionFactoryServiceRegistryBuilder;

/** Gives each session factory {@link ObservedJdbcServices} in place of the standard ones. Found as a service. */
public final class JdbcServicesContributor implements SessionFactoryServiceContributor {

    @Override
    public void contribute(SessionFactoryServiceRegistryBuilder registry) {
        registry.addInitiator(new Initiator());
    }

    private static final class Initiator implements SessionFactoryServiceInitiator<JdbcServices> {

        @Override
        public Class<JdbcServices> getServiceInitiated() {
            return JdbcServices.class;
        }

        /** Services that the application has replaced stay as they are. */
        @Override
        public JdbcServices initiateService(SessionFactoryServiceInitiatorContext context) {
            JdbcServices inherited = requireNonNull(
                    context.getSessionFactoryOptions().getServiceRegistry().getService(JdbcServices.class));
            return inherited.getClass() == JdbcServicesImpl.class ? new ObservedJdbcServices() : inherited;
        }
    }
}

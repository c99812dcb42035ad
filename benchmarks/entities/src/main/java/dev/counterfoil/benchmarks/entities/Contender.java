package dev.counterfoil.benchmarks.entities;

import java.util.Collection;
import org.hibernate.SessionFactory;
import org.hibernate.boot.registry.BootstrapServiceRegistryBuilder;
import org.hibernate.boot.registry.classloading.internal.ClassLoaderServiceImpl;
import org.hibernate.cfg.Configuration;

/** A way to audit. Each has a Hibernate of its own, which finds none of the others' services. */
enum Contender {
    NONE,
    ENVERS,
    COUNTERFOIL;

    /** Opens an empty database, and creates its tables. */
    SessionFactory open(String url) {
        return new Configuration(new BootstrapServiceRegistryBuilder()
                        .applyClassLoaderService(new OwnServices(this))
                        .build())
                .addAnnotatedClass(Customer.class)
                .setProperty("jakarta.persistence.jdbc.url", url)
                .setProperty("hibernate.hbm2ddl.auto", "create")
                .setProperty("hibernate.jdbc.batch_size", "50")
                .buildSessionFactory();
    }

    private boolean uses(Object service) {
        String name = service.getClass().getName();
        return (this == ENVERS || !name.startsWith("org.hibernate.envers."))
                && (this == COUNTERFOIL || !name.startsWith("dev.counterfoil."));
    }

    @SuppressWarnings("serial") // Never serialised.
    private static final class OwnServices extends ClassLoaderServiceImpl {
        private final Contender contender;

        OwnServices(Contender contender) {
            this.contender = contender;
        }

        @Override
        public <S> Collection<S> loadJavaServices(Class<S> contract) {
            return super.loadJavaServices(contract).stream()
                    .filter(contender::uses)
                    .toList();
        }
    }
}

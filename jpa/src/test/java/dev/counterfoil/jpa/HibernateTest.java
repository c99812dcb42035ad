package dev.counterfoil.jpa;

import jakarta.persistence.spi.PersistenceProvider;

class HibernateTest extends ProviderCases {

    @Override
    PersistenceProvider provider() {
        return new org.hibernate.jpa.HibernatePersistenceProvider();
    }
}

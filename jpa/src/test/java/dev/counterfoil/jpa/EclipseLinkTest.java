package dev.counterfoil.jpa;

import jakarta.persistence.spi.PersistenceProvider;

class EclipseLinkTest extends ProviderCases {

    @Override
    public PersistenceProvider provider() {
        return new org.eclipse.persistence.jpa.PersistenceProvider();
    }
}

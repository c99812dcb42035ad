package dev.counterfoil.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.jpa.shop.Model;
import jakarta.persistence.spi.PersistenceProvider;
import org.eclipse.persistence.sessions.Session;
import org.junit.jupiter.api.Test;

class EclipseLinkTest extends ProviderCases {

    @Override
    public PersistenceProvider provider() {
        return new org.eclipse.persistence.jpa.PersistenceProvider();
    }

    /** Its listeners change no query while auditing is off, and once added to the JVM cannot be kept from one unit. */
    @Override
    PersistenceProvider bareProvider() {
        return provider();
    }

    @Test
    void aBatchedDeleteOfUnloadedPartsHasNoCount() throws Exception {
        try (Database database = new Database(provider(), false, Database.h2(), Model.class);
                Shop shop = new Shop(database, "")) {
            database.factory.unwrap(Session.class).getPlatform().setUsesBatchWriting(true);
            shop.given(em -> em.persist(new Model.Basket(7)));

            shop.commit(em -> em.remove(em.find(Model.Basket.class, 7L)));

            assertThat(shop.changes())
                    .filteredOn(
                            record -> record.field("event.action").orElseThrow().equals("Pick.bulk"))
                    .extracting(record -> record.field("counterfoil.details").orElseThrow())
                    .containsExactly("{\"statement\":\"DELETE FROM pick WHERE (BASKET_ID = ?)\"}");
        }
    }
}

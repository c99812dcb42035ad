package dev.counterfoil.platform.internal.conventions;

import static dev.counterfoil.platform.internal.conventions.ConventionsFixture.snapshot;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.EntityManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import org.eclipse.persistence.jpa.PersistenceProvider;
import org.hibernate.jpa.HibernatePersistenceProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

class EntityFieldsTest {
    private static final String ANN = "{'name':'Ann','password':'***'}";
    private static final String UNLOADED_CUSTOMER = "'<unloaded: Customer>'";

    @Nested
    class Hibernate extends Provider {
        Hibernate() throws SQLException {
            super(new JpaDatabase(new HibernatePersistenceProvider(), false), false, UNLOADED_CUSTOMER);
        }
    }

    @Nested
    class EnhancedHibernate extends Provider {
        EnhancedHibernate() throws SQLException {
            super(new JpaDatabase(new HibernatePersistenceProvider(), true), true, UNLOADED_CUSTOMER);
        }
    }

    @Nested
    class EclipseLink extends Provider {
        EclipseLink() throws SQLException {
            // Without weaving it loads every reference at once.
            super(new JpaDatabase(new PersistenceProvider(), false), false, ANN);
        }
    }

    @Nested
    class WovenEclipseLink extends Provider {
        WovenEclipseLink() throws SQLException {
            super(new JpaDatabase(new PersistenceProvider(), true), true, UNLOADED_CUSTOMER);
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    abstract static class Provider {
        private final JpaDatabase database;
        private final boolean woven;
        private final String customerAtFirst;
        private EntityManager entities;
        private Object purchase;

        Provider(JpaDatabase database, boolean woven, String customerAtFirst) {
            this.database = database;
            this.woven = woven;
            this.customerAtFirst = customerAtFirst;
        }

        @BeforeEach
        void findThePurchase() throws Exception {
            entities = database.open();
            purchase = entities.find(database.entity("Purchase"), 7L);
            assertThat(Arrays.stream(purchase.getClass().getInterfaces())
                            .findAny()
                            .isPresent())
                    .as("woven")
                    .isEqualTo(woven);
        }

        @AfterEach
        void closeTheEntityManager() {
            entities.close();
        }

        @AfterAll
        void closeTheDatabase() throws SQLException {
            database.close();
        }

        @Test
        void marksUnloadedStateAndKeepsTheRest() throws Exception {
            assertThat(snapshotWithoutQuery(purchase))
                    .isEqualTo("{'customer':" + customerAtFirst + ",'id':7,'items':'<unloaded: java.util.List>',"
                            + "'summary':'<computed: java.lang.String>'}");
        }

        @Test
        void showsStateOnceItIsLoaded() throws Exception {
            long before = database.statements();
            assertThat(get("getSummary")).isEqualTo("1 for Ann");
            assertThat(database.statements()).isGreaterThan(before);
            assertThat(snapshotWithoutQuery(purchase))
                    .isEqualTo("{'customer':" + ANN + ",'id':7,'items':[{'purchase':'<cycle: Purchase>'}],"
                            + "'summary':'<computed: java.lang.String>'}");
        }

        @Test
        void looksBehindAReadOnlyView() throws Exception {
            assertThat(snapshotWithoutQuery(Map.of("items", get("getItems"))))
                    .isEqualTo("{'items':'<unloaded: java.util.List>'}");
        }

        @Test
        void doesNotLoadAReference() throws Exception {
            entities.clear();
            String json = snapshotWithoutQuery(entities.getReference(database.entity("Customer"), 1L));
            assertThat(json).contains(customerAtFirst.equals(ANN) ? ANN : "<unloaded: ");
        }

        private Object get(String getter) throws ReflectiveOperationException {
            return purchase.getClass().getMethod(getter).invoke(purchase);
        }

        private String snapshotWithoutQuery(Object value) throws SQLException {
            long before = database.statements();
            String json = snapshot(value);
            assertThat(ConventionsFixture.json(value, true)).isEqualTo("\"***\"");
            assertThat(database.statements()).isEqualTo(before);
            return json;
        }
    }
}

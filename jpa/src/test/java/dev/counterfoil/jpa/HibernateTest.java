package dev.counterfoil.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.spi.PersistenceProvider;
import jakarta.persistence.spi.PersistenceUnitInfo;
import java.util.Collection;
import java.util.Map;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.StatelessSession;
import org.hibernate.Version;
import org.hibernate.boot.registry.classloading.internal.ClassLoaderServiceImpl;
import org.hibernate.jpa.HibernatePersistenceProvider;
import org.hibernate.jpa.boot.spi.Bootstrap;
import org.junit.jupiter.api.Test;

/** Runs once on each supported major version of Hibernate. */
class HibernateTest extends ProviderCases {

    @Override
    public PersistenceProvider provider() {
        return new HibernatePersistenceProvider();
    }

    @Override
    PersistenceProvider bareProvider() {
        return new HibernatePersistenceProvider() {
            @Override
            @SuppressWarnings("rawtypes") // As Jakarta Persistence 3.1 declares it.
            public EntityManagerFactory createContainerEntityManagerFactory(PersistenceUnitInfo unit, Map properties) {
                return Bootstrap.getEntityManagerFactoryBuilder(unit, properties, new OtherServices(unit))
                        .build();
            }
        };
    }

    /** Finds every service but Counterfoil's. */
    @SuppressWarnings("serial") // Never serialised.
    private static final class OtherServices extends ClassLoaderServiceImpl {
        OtherServices(PersistenceUnitInfo unit) {
            super(unit.getClassLoader());
        }

        @Override
        public <S> Collection<S> loadJavaServices(Class<S> contract) {
            return super.loadJavaServices(contract).stream()
                    .filter(service -> !service.getClass().getName().startsWith("dev.counterfoil."))
                    .toList();
        }
    }

    @Test
    void anUnloadedDeleteHasItsIdAndNoValues() throws Exception {
        try (Database database = notes(Database.h2());
                Shop shop = new Shop(database, "")) {
            shop.given(em -> em.persist(Notes.note(1, "unread")));
            database.statements.clear();

            shop.commit(em -> em.remove(em.getReference(Notes.Note.class, 1L)));

            assertThat(database.statements).isNotEmpty().allMatch(sql -> sql.startsWith("delete"));
            shop.expect("""
                    Note.delete Note/1
                      /id 1 ->
                      /readers "<unloaded: java.util.Set>" ->
                      /text "<unloaded: java.lang.String>" ->
                    """);
        }
    }

    @Test
    void anUnloadedDeleteThatIsCalledOffHasNoRecord() throws Exception {
        try (Database database = notes(Database.h2());
                Shop shop = new Shop(database, "")) {
            shop.given(em -> em.persist(Notes.note(1, "old")));

            shop.commit(em -> {
                em.remove(em.getReference(Notes.Note.class, 1L));
                em.merge(Notes.note(1, "kept"));
            });

            assertThat(database.query("select text from Note")).containsExactly("kept");
            shop.expect("Note.update Note/1\n  /text \"old\" -> \"kept\"\n");
        }
    }

    @Test
    void anUnloadedDeleteComesBeforeTheInsertThatReusesItsId() throws Exception {
        try (Database database = notes(Database.h2());
                Shop shop = new Shop(database, "")) {
            shop.given(em -> em.persist(Notes.note(1, "old")));

            shop.commit(em -> {
                em.remove(em.getReference(Notes.Note.class, 1L));
                em.persist(Notes.note(1, "new"));
            });

            shop.expectThat(records -> assertThat(records.lines().filter(line -> !line.startsWith(" ")))
                    .containsExactly("Note.delete Note/1", "Note.insert Note/1"));
        }
    }

    @Test
    void aStatelessSessionIsRecordedWithoutOldValues() throws Exception {
        try (Database database = notes(Database.h2());
                Shop shop = new Shop(database, "");
                StatelessSession session =
                        database.factory.unwrap(SessionFactory.class).openStatelessSession()) {
            Notes.Note note = Notes.note(1, "first");
            note.readers.add(7);

            session.getTransaction().begin();
            session.insert(note);
            note.text = "second";
            session.update(note);
            session.delete(note);
            session.getTransaction().commit();

            shop.expect("""
                    Note.insert Note/1%1$s
                      /id -> 1
                      /readers -> [7]
                      /text -> "first"
                    Note.update Note/1%1$s
                      /readers "<unloaded: java.util.Set>" -> [7]
                      /text "<unloaded: java.lang.String>" -> "second"
                    Note.delete Note/1%1$s
                      /id 1 ->
                      /readers [7] ->
                      /text "second" ->
                    """.formatted(Version.getVersionString().startsWith("6.") ? " unknown" : ""));
        }
    }

    @Test
    void aSessionThatSharesATransactionHasItsOutcomeAfterClosing() throws Exception {
        try (Database database = notes(Database.h2());
                Shop shop = new Shop(database, "")) {
            shop.commit(em -> {
                try (Session child = em.unwrap(Session.class)
                        .sessionWithOptions()
                        .connection()
                        .openSession()) {
                    child.persist(Notes.note(1, "shared"));
                    child.flush();
                }
            });

            shop.expectThat(records -> assertThat(records).startsWith("Note.insert Note/1\n"));
        }
    }
}

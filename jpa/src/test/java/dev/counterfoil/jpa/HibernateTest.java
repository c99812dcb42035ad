package dev.counterfoil.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.spi.PersistenceProvider;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.StatelessSession;
import org.hibernate.Version;
import org.hibernate.jpa.HibernatePersistenceProvider;
import org.junit.jupiter.api.Test;

/** Runs once on each supported major version of Hibernate. */
class HibernateTest extends ProviderCases {

    @Override
    public PersistenceProvider provider() {
        return new HibernatePersistenceProvider();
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

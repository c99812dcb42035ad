package dev.counterfoil.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.AuditUnavailableException;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.adapter.ExchangeScope;
import dev.counterfoil.internal.adapter.HeaderSource;
import dev.counterfoil.internal.adapter.IncomingExchange;
import dev.counterfoil.internal.adapter.Trail;
import dev.counterfoil.internal.delivery.sink.DurableSink;
import dev.counterfoil.testing.Trails;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.spi.PersistenceProvider;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the settings, the annotation's mistakes and the ways that a commit can fail affect the records. */
interface SettingsCases {

    PersistenceProvider provider();

    final class Notes {
        @Entity(name = "Note")
        @AuditedEntity
        public static class Note {
            @Id
            long id;

            String text;

            @ElementCollection
            Set<Integer> readers = new HashSet<>();
        }

        @Entity(name = "Folder")
        public static class Folder {
            @Id
            long id;
        }

        @Entity(name = "Draft")
        public static class Draft {
            @Id
            long id;
        }

        static Note note(long id, String text) {
            Note note = new Note();
            note.id = id;
            note.text = text;
            return note;
        }
    }

    final class UnknownSubject {
        @Entity(name = "Note")
        @AuditedEntity(subject = "person/${autor}")
        public static class Note {
            @Id
            long id;

            String author;
        }
    }

    final class UnloadedSubject {
        @Entity(name = "Note")
        @AuditedEntity(subject = "person/${parent.author}")
        public static class Note {
            @Id
            long id;

            String author;

            @ManyToOne
            Note parent;
        }
    }

    final class UnknownExclusion {
        @Entity(name = "Note")
        @AuditedEntity(exclude = "seen")
        public static class Note {
            @Id
            long id;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UnknownSubject   | ${autor} names no stored property; it may start with one of [author, id]
            UnloadedSubject  | would have to load parent, of which only [id] is known
            UnknownExclusion | exclude names seen, which is none of the stored properties [id]
            """)
    default void aMistakeInTheAnnotationStopsTheUnit(String model, String message) throws Exception {
        Class<?> entities = Class.forName(SettingsCases.class.getName() + "$" + model);

        assertThatThrownBy(() -> new Database(provider(), false, Database.h2(), entities).close())
                .hasStackTraceContaining("@AuditedEntity on " + entities.getName() + "$Note")
                .hasStackTraceContaining(message);
    }

    @Test
    default void theSettingsSelectEntitiesWithoutTheAnnotation() throws Exception {
        try (Database database = notes(Database.h2());
                Shop shop = new Shop(database, """
                        counterfoil.entities=dev.counterfoil.jpa
                        counterfoil.entities.exclude=**.Draft""")) {
            shop.commit(em -> List.of(new Notes.Folder(), new Notes.Draft()).forEach(em::persist));

            shop.expect("Folder.insert Folder/0\n  /id -> 0\n");
        }
    }

    @Test
    default void anEntityWhoseNameIsListedKeepsOnlyItsId() throws Exception {
        try (Database database = notes(Database.h2());
                Shop shop = new Shop(database, "counterfoil.mask.keys=note")) {
            shop.commit(em -> em.persist(Notes.note(1, "private")));

            shop.expect("Note.insert Note/1\n  /id -> 1\n  /text -> \"***\"\n");
        }
    }

    @Test
    default void samplingKeepsAChangeAndItsRequest() throws Exception {
        try (Database database = notes(Database.h2());
                Shop shop = new Shop(database, "counterfoil.sample=0")) {
            serve(shop, "/idle", () -> {});
            serve(shop, "/busy", () -> shop.commit(em -> em.persist(Notes.note(1, "kept"))));

            assertThat(shop.changes())
                    .singleElement()
                    .satisfies(change -> assertThat(change.field("counterfoil.parent"))
                            .contains(shop.sink.ofKind("http").get(0).id()));
            assertThat(shop.sink.fields("http", "url.path")).containsExactly("/busy");
        }
    }

    @Test
    default void aCollectionListsOnlySoManyChanges() throws Exception {
        try (Database database = notes(Database.h2());
                Shop shop = new Shop(database, "counterfoil.value.max-items=2")) {
            shop.given(em -> em.persist(Notes.note(1, "popular")));
            shop.commit(em -> IntStream.range(0, 5).forEach(em.find(Notes.Note.class, 1L).readers::add));

            shop.expectThat(records -> assertThat(records.lines())
                    .hasSize(4)
                    .last()
                    .isEqualTo("  /readers/- -> \"<cut: 3 more changes>\""));
        }
    }

    @Test
    default void aTransactionThatIsOpenAtShutdownHasAnUnknownOutcome() throws Exception {
        try (Database database = notes(Database.h2());
                Shop shop = new Shop(database, "");
                EntityManager em = shop.open()) {
            em.getTransaction().begin();
            em.persist(Notes.note(1, "open"));
            em.flush();

            shop.counterfoil.close();
            em.getTransaction().rollback();

            assertThat(shop.sink.fields("change", "counterfoil.transaction")).containsExactly("unknown");
        }
    }

    @Test
    @Tag("postgresql")
    default void aCommitThatFailsInTheDatabaseIsNeverCalledCommitted() throws Exception {
        DataSource source = Postgres.newDatabase();
        try (Database database = notes(source);
                Shop shop = new Shop(database, "");
                Connection connection = source.getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute("alter table note add unique (text) deferrable initially deferred");

            assertThatThrownBy(() -> shop.commit(em -> List.of(1, 2).forEach(id -> em.persist(Notes.note(id, "same")))))
                    .isInstanceOf(PersistenceException.class);

            assertThat(shop.changes())
                    .hasSize(2)
                    .allSatisfy(change -> assertThat(
                                    change.field("counterfoil.transaction").orElseThrow())
                            .isIn("unknown", "rolled_back"));
        }
    }

    @Test
    default void durableChangesAreStoredBeforeTheirRowsCanBeSeen() throws Exception {
        try (Database database = notes(Database.h2())) {
            Store store = new Store(database);
            try (Counterfoil counterfoil = durably(store)) {
                database.commit(em -> em.persist(Notes.note(1, "safe")));
                assertThat(counterfoil.flush(Trails.PATIENCE)).isTrue();
            }

            assertThat(store.seen).containsExactly("unknown with 0 rows", "committed with 1 rows");
            assertThat(store.changes.get(0).field("counterfoil.end_id"))
                    .contains(store.changes.get(1).id());
            assertThat(store.changes)
                    .allSatisfy(change -> assertThat(change.json()).contains("safe"));
        }
    }

    /** The smaller queue makes the changes go out before the commit is even near. */
    @ParameterizedTest
    @CsvSource({"16MiB", "4KiB"})
    default void aTransactionWhoseChangesCannotBeStoredRollsBack(String queueSize) throws Exception {
        try (Database database = notes(Database.h2());
                Counterfoil counterfoil = durably(new Store(database), "counterfoil.queue.max-bytes=" + queueSize)) {
            assertThatThrownBy(() -> database.commit(em -> IntStream.range(0, 20)
                            .forEach(id -> em.persist(Notes.note(id, id == 7 ? "rejected" : "fine")))))
                    .isInstanceOf(PersistenceException.class)
                    .hasRootCauseInstanceOf(AuditUnavailableException.class);
            assertThatThrownBy(() -> database.commit(em ->
                            em.createNativeQuery("delete from Note rejected").executeUpdate()))
                    .hasRootCauseInstanceOf(AuditUnavailableException.class);

            assertThat(database.query("select id from Note")).isEmpty();
            assertThat(counterfoil.flush(Trails.PATIENCE)).isFalse();
        }
    }

    /** Notes how many rows were committed when each change came, and rejects those that say so. */
    final class Store implements DurableSink {
        final List<AuditRecord> changes = new CopyOnWriteArrayList<>();
        final List<String> seen = new CopyOnWriteArrayList<>();
        private final Database database;

        Store(Database database) {
            this.database = database;
        }

        @Override
        public String name() {
            return "store";
        }

        @Override
        public void write(List<AuditRecord> records) throws SQLException, RejectedException {
            for (AuditRecord record : records) {
                if (record.field("counterfoil.kind").orElseThrow().equals("change")) {
                    if (record.json().contains("rejected")) {
                        throw new RejectedException("it says so", null);
                    }
                    changes.add(record);
                    seen.add(record.field("counterfoil.transaction").orElseThrow() + " with "
                            + database.query("select id from Note").size() + " rows");
                }
            }
        }
    }

    default Database notes(DataSource source) throws SQLException {
        return new Database(provider(), false, source, Notes.class);
    }

    private static Counterfoil durably(AuditSink sink, String... more) {
        return Trails.with(String.join("\n", more))
                .set("counterfoil.delivery", "durable")
                .set("counterfoil.durable.timeout", "1m")
                .sink(sink)
                .build();
    }

    private static void serve(Shop shop, String path, Runnable work) {
        IncomingExchange exchange = Trail.of(shop.counterfoil).begin("POST", path, null, HeaderSource.NONE);
        ExchangeScope scope = exchange.enter();
        work.run();
        scope.close();
        exchange.onResponseStart(204, HeaderSource.NONE);
        exchange.end();
    }
}

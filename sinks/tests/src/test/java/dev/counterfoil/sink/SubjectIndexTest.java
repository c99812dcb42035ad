package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Release;
import dev.counterfoil.sink.fixture.Postgres;
import dev.counterfoil.sink.fixture.Records;
import dev.counterfoil.sink.fixture.SharedServers;
import dev.counterfoil.sink.fixture.Sinks;
import dev.counterfoil.sink.fixture.TestDatabase;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** PostgreSQL finds a subject by an index, in new tables and in those that 0.1.0 made. */
@ExtendWith(SharedServers.class)
class SubjectIndexTest {
    private static final String QUERY =
            "SELECT event_id FROM counterfoil_record WHERE record #> '{counterfoil,subjects}' @> '[\"customer/17\"]'";
    private static final String INDEX = "counterfoil_record_subject";

    @RegisterExtension
    final Sinks sinks = new Sinks();

    private final TestDatabase database;

    SubjectIndexTest(Postgres postgres) throws SQLException {
        database = postgres.newDatabase();
    }

    @Test
    void newTablesHaveIt() throws Exception {
        sinks.open(database).write(Records.events(2000));
        sinks.open(database).write(List.of(Records.exchange()));

        assertThat(database.query(QUERY)).containsExactly("exchange-1");
        assertThat(plan()).contains(INDEX);
    }

    @Test
    void releasedTablesTakeSubjectsWithoutItAndGetItFromTheManualsStatement() throws Exception {
        database.execute(Files.readString(Release.FIRST.file("postgresql.sql")));
        List<String> released = database.lines();
        database.execute("""
                CREATE ROLE upgraded LOGIN;
                GRANT INSERT ON counterfoil_record TO upgraded;
                GRANT SELECT ON counterfoil_schema TO upgraded""");

        sinks.open(database, "user", "upgraded").write(Records.events(2000));
        sinks.open(database, "user", "upgraded").write(List.of(Records.exchange()));

        assertThat(database.query(QUERY)).containsExactly("exchange-1");
        assertThat(plan()).doesNotContain(INDEX);

        String page = Files.readString(Project.file("docs/guides/subjects.md"));
        int start = page.indexOf("CREATE INDEX CONCURRENTLY");
        database.execute(page.substring(start, page.indexOf(';', start)));

        assertThat(database.query(QUERY)).containsExactly("exchange-1");
        assertThat(plan()).contains(INDEX);
        assertThat(database.lines()).containsAll(released);
        assertThat(database.query("SELECT max(version) FROM counterfoil_schema"))
                .containsExactly("1");
    }

    private String plan() throws SQLException {
        database.execute("VACUUM ANALYZE counterfoil_record");
        return String.join("\n", database.query("EXPLAIN " + QUERY));
    }
}

package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.AuditSink.RejectedException;
import dev.counterfoil.sink.fixture.Records;
import dev.counterfoil.sink.fixture.Sinks;
import dev.counterfoil.sink.fixture.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the jdbc sink does on every database. */
abstract class JdbcContract {
    @RegisterExtension
    final Sinks sinks = new Sinks();

    final TestDatabase database;

    JdbcContract(TestDatabase database) {
        this.database = database;
    }

    @Test
    void createsTheTablesAndFillsEveryColumn() throws Exception {
        sinks.open(database).write(List.of(Records.exchange(), Records.tombstone()));

        assertThat(database.query("""
                        SELECT event_id, kind, action, outcome, user_name, target, request_id, service, node, sequence
                        FROM counterfoil_record ORDER BY occurred_at"""))
                .containsExactly(
                        "exchange-1|http|POST /orders/{id}|failure|zoë|order/42|request-1|shop|node-a|7",
                        "erased-1|erased|null|null|null|null|null|null|null|null");
        assertThat(database.query("""
                        SELECT line FROM counterfoil_record
                        WHERE occurred_at = TIMESTAMP WITH TIME ZONE '2026-03-01 10:15:30.123456+00'""")).containsExactly(Records.exchange().json());
        assertThat(database.query("SELECT version FROM counterfoil_schema")).containsExactly("1");
    }

    @Test
    void tellsAStartRecordFromItsEnd() throws Exception {
        AuditRecord start = AuditRecord.parse("""
                {"@timestamp":"2026-03-01T10:15:30Z","event":{"id":"start-1"},"counterfoil":{"phase":"start"}}""");

        sinks.open(database).write(List.of(start, Records.exchange()));

        assertThat(database.query("SELECT event_id, phase FROM counterfoil_record"))
                .containsExactlyInAnyOrder("start-1|start", "exchange-1|null");
    }

    @Test
    void storesARecordOnceHoweverOftenItIsOffered() throws Exception {
        AuditSink sink = sinks.open(database);
        List<AuditRecord> records = Records.events(600);

        sink.write(records.subList(0, 400));
        sink.write(List.of(records.get(599), records.get(599)));
        sink.write(records);

        assertThat(database.lines()).containsExactlyInAnyOrderElementsOf(Records.lines(records));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"a\\u0000\":[\"b\\u0000\"]}",
                "[1e999999999999,-1E-20000]",
                "\"'); DROP TABLE counterfoil_record; -- ? \\\\u0000 😀\""
            })
    void keepsTheExactTextOfWhatADatabaseWouldRefuse(String details) throws Exception {
        AuditRecord record = Records.event("request\\u0000", "ann\\u0000", details);

        sinks.open(database).write(List.of(record));

        assertThat(database.query("SELECT user_name, line FROM counterfoil_record"))
                .containsExactly("ann\uFFFD|" + record.json());
    }

    @Test
    void cutsAValueThatIsTooLongForAnIndex() throws Exception {
        StringBuilder incompressible = new StringBuilder();
        new Random(1).ints(3000, 0x20000, 0x2A000).forEach(incompressible::appendCodePoint);
        AuditRecord record = Records.event(incompressible.toString(), incompressible.toString(), "1");

        sinks.open(database).write(List.of(record));

        assertThat(database.query("SELECT user_name, line FROM counterfoil_record"))
                .containsExactly(incompressible.substring(0, 2 * 512) + "|" + record.json());
    }

    @Test
    void rejectsARecordThatAConstraintRefusesWithoutQuotingIt() throws Exception {
        AuditSink sink = openWithTables();
        database.execute("ALTER TABLE counterfoil_record ADD CONSTRAINT short_names CHECK (length(user_name) < 5)");
        AuditRecord good = Records.event("r", "ann", "1");

        assertThatThrownBy(() -> sink.write(List.of(good, Records.event("r", "bartholomew", "1"))))
                .isInstanceOf(RejectedException.class)
                .hasMessageMatching("(?i).*short_names.*")
                .hasMessageNotContaining("bartholomew")
                .hasNoCause();
        assertThat(database.lines()).isEmpty();
        sink.write(List.of(good));

        assertThat(database.lines()).containsExactly(good.json());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ALTER TABLE counterfoil_record RENAME TO gone",
                "ALTER TABLE counterfoil_record ADD COLUMN tenant varchar(9) NOT NULL"
            })
    void blamesNoRecordForAFaultInTheTable(String damage) throws Exception {
        AuditSink sink = openWithTables();
        database.execute(damage);

        assertThatThrownBy(() -> sink.write(Records.events(1))).isInstanceOf(SQLException.class);
    }

    @Test
    void stopsWritingWhenANewerReleaseHasUpgradedTheTables() throws Exception {
        AuditSink running = openWithTables();
        database.execute("INSERT INTO counterfoil_schema VALUES (2)");

        for (AuditSink sink : List.of(running, sinks.open(database))) {
            assertThatThrownBy(() -> sink.write(Records.events(1)))
                    .isInstanceOf(SQLException.class)
                    .hasMessageContainingAll("is at version 2", "writes only version 1");
        }
        assertThat(database.lines()).isEmpty();
    }

    @Test
    void keepsItsTablesInTheSchemaThatIsNamed() throws Exception {
        database.execute("CREATE SCHEMA audit");

        sinks.open(database, "schema", "audit").write(List.of(Records.exchange()));

        assertThat(database.query("SELECT event_id, version FROM audit.counterfoil_record, audit.counterfoil_schema"))
                .containsExactly("exchange-1|1");
    }

    @Test
    void commitsOutsideTheApplicationsTransactionAndGivesTheConnectionBack() throws Exception {
        database.execute("CREATE TABLE orders (id integer)");
        try (HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl(database.url());
            pool.setUsername(database.user());
            pool.setMaximumPoolSize(2);
            pool.setAutoCommit(false);
            try (Connection application = pool.getConnection();
                    Statement order = application.createStatement()) {
                order.execute("INSERT INTO orders VALUES (1)");
                sinks.withBean("", pool).open("jdbc").write(List.of(Records.exchange()));
                sinks.withBean("audit", pool)
                        .open("jdbc", "data-source", "audit")
                        .write(List.of(Records.tombstone()));
                application.rollback();
            }

            assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
        }
        assertThat(database.query("SELECT id FROM orders")).isEmpty();
        assertThat(database.lines()).hasSize(2);
    }

    AuditSink openWithTables(String... settings) throws Exception {
        sinks.open(database).write(List.of());
        return sinks.open(database, settings);
    }
}

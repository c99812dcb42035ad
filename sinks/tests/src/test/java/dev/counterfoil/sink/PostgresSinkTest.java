package dev.counterfoil.sink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.internal.delivery.sink.UnsupportedDestination;
import dev.counterfoil.sink.fixture.Jvm;
import dev.counterfoil.sink.fixture.Loopback;
import dev.counterfoil.sink.fixture.Postgres;
import dev.counterfoil.sink.fixture.Records;
import dev.counterfoil.sink.fixture.SharedServers;
import dev.counterfoil.sink.fixture.Write;
import java.io.InputStream;
import java.net.ServerSocket;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServers.class)
class PostgresSinkTest extends JdbcContract {
    private static final String SINKS_SESSIONS =
            " FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'Counterfoil'";

    private final Postgres postgres;

    PostgresSinkTest(Postgres postgres) throws SQLException {
        super(postgres.newDatabase());
        this.postgres = postgres;
    }

    @Test
    void storesTheNearestJsonbThatPostgresTakes() throws Exception {
        String digits = "1." + "1".repeat(20_000);
        String details = "{\"a\\u0000\":\"b\\u0000\",\"huge\":1e999999,\"fine\":1.50,\"long\":" + digits + "}";

        sinks.open(database).write(List.of(Records.event("r", "ann", details)));

        assertThat(database.query("SELECT record #> '{counterfoil,details}' FROM counterfoil_record"))
                .containsExactly("{\"a\uFFFD\": \"b\uFFFD\", \"fine\": 1.50, \"huge\": \"1e999999\", \"long\": \""
                        + digits + "\"}");
    }

    @Test
    void indexesTimeUserActionTargetRequestIdAndSubject() throws Exception {
        openWithTables();

        assertThat(
                        database.query(
                                "SELECT substring(indexdef FROM '\\((\\w+)') FROM pg_indexes WHERE tablename = 'counterfoil_record'"))
                .containsExactlyInAnyOrder(
                        "event_id", "occurred_at", "user_name", "action", "target", "request_id", "record");
    }

    @Test
    void letsNodesThatStartTogetherCreateTheTables() throws Exception {
        List<Write> writes = Stream.generate(() -> new Write(sinks.open(database), Records.events(1)))
                .limit(6)
                .toList();

        for (Write write : writes) {
            assertThat(write.failure()).isNull();
        }
        assertThat(database.lines()).hasSize(6);
    }

    @Test
    void needsOnlyTheRightToInsertOnceAnAdministratorHasRunTheScript() throws Exception {
        database.execute("CREATE ROLE appender LOGIN; REVOKE CREATE ON SCHEMA public FROM PUBLIC");
        AuditSink sink = sinks.open("jdbc", "url", database.url() + "?user=appender&password=s3cr3t");

        assertThatThrownBy(() -> sink.write(Records.events(1)))
                .isInstanceOf(SQLException.class)
                .hasMessageContainingAll("Run dev/counterfoil/sink/jdbc/postgresql.sql", "SQL state 42501");
        database.execute(script());
        database.execute(
                "GRANT INSERT ON counterfoil_record TO appender; GRANT SELECT ON counterfoil_schema TO appender");
        sink.write(List.of(Records.exchange(), Records.exchange()));

        assertThat(database.lines()).hasSize(1);
    }

    @Test
    void appendsToATableThatRulesKeepFromChanging() throws Exception {
        database.execute(script());
        database.execute("""
                CREATE RULE no_update AS ON UPDATE TO counterfoil_record DO INSTEAD NOTHING;
                CREATE RULE no_delete AS ON DELETE TO counterfoil_record DO INSTEAD NOTHING;
                ALTER TABLE counterfoil_record ADD CONSTRAINT short_names CHECK (length(user_name) < 5);
                CREATE ROLE ruled LOGIN;
                GRANT INSERT ON counterfoil_record TO ruled;
                GRANT SELECT ON counterfoil_schema TO ruled""");
        AuditSink sink = sinks.open(database, "user", "ruled");
        List<AuditRecord> records = Records.events(300);

        sink.write(records.subList(100, 200));
        sink.write(records);

        assertThat(database.lines()).containsExactlyInAnyOrderElementsOf(Records.lines(records));
        assertThatThrownBy(() -> sink.write(List.of(records.get(0), Records.event("r", "bartholomew", "1"))))
                .isInstanceOf(AuditSink.RejectedException.class);
    }

    @Test
    void waitsForAMissingPartition() throws Exception {
        database.execute(script().replace("\"C\" PRIMARY KEY", "\"C\"")
                .replace("\n);", "\n, PRIMARY KEY (event_id, occurred_at)) PARTITION BY RANGE (occurred_at);"));
        AuditSink sink = sinks.open(database);
        List<AuditRecord> twice = List.of(Records.exchange(), Records.exchange());

        assertThatThrownBy(() -> sink.write(twice))
                .isInstanceOf(SQLException.class)
                .hasMessageContaining("no partition");
        database.execute(
                "CREATE TABLE march PARTITION OF counterfoil_record FOR VALUES FROM ('2026-02-28') TO ('2026-04-01')");
        sink.write(twice);

        assertThat(database.lines()).hasSize(1);
    }

    @Test
    void makesItsCommitWaitForTheDiskWhereTheServerWouldNot() throws Exception {
        AuditSink sink = openWithTables();
        database.execute(
                "ALTER TABLE counterfoil_record ADD waited text DEFAULT current_setting('synchronous_commit')");

        sink.write(Records.events(1));

        assertThat(database.query("SELECT current_setting('synchronous_commit'), waited FROM counterfoil_record"))
                .containsExactly("off|on");
    }

    @Test
    void blamesNoRecordForADatabaseThatCannotHoldUnicode() throws Exception {
        AuditSink sink = sinks.open(postgres.newDatabase("ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0"));

        assertThatThrownBy(() -> sink.write(List.of(Records.event("r", "李", "1"))))
                .isInstanceOf(SQLException.class)
                .isInstanceOf(UnsupportedDestination.class)
                .hasMessageContaining("Its encoding is LATIN1");
    }

    @Test
    void givesUpOnALockedTableAndLeavesNoSessionWaiting() throws Exception {
        AuditSink sink = openWithTables("timeout", "1s");

        try (Connection other = database.connect()) {
            lockTheTable(other);
            assertThatThrownBy(() -> sink.write(Records.events(1))).isInstanceOf(SQLException.class);
            awaitWaitingSessions(0);
        }
        await().atMost(Jvm.PATIENCE)
                .untilAsserted(() -> assertThat(new Write(sink, List.of(Records.exchange())).failure())
                        .isNull());

        assertThat(database.lines()).containsExactly(Records.exchange().json());
    }

    @Test
    void answersAnInterruptAndLeavesNoThreadBehind() throws Exception {
        database.execute(script());
        AuditSink sink = sinks.open(database, "timeout", "1h");

        try (Connection other = database.connect()) {
            lockTheTable(other);
            Write write = new Write(sink, Records.events(1));
            awaitWaitingSessions(1);

            assertThat(write.interrupt().failure()).isInstanceOf(InterruptedException.class);
            sink.close();
            await().atMost(Jvm.PATIENCE)
                    .until(() -> Thread.getAllStackTraces().keySet().stream()
                            .noneMatch(thread -> thread.getName().startsWith("counterfoil-jdbc")));
        }
    }

    @Test
    void givesUpOnAServerThatNeverAnswers() throws Exception {
        try (ServerSocket silent = Loopback.silentServer()) {
            String url = "jdbc:postgresql://" + Loopback.HOST + ":" + silent.getLocalPort() + "/audit";
            AuditSink sink = sinks.open("jdbc", "url", url, "timeout", "1s");

            assertThat(new Write(sink, Records.events(1)).failure())
                    .hasMessage("The database did not answer within 1 s");
        }
    }

    @Test
    void closesItsOwnConnection() throws Exception {
        AuditSink sink = sinks.open(database);
        sink.write(Records.events(1));
        sink.write(Records.events(1));
        assertThat(database.query("SELECT state" + SINKS_SESSIONS)).containsExactly("idle");

        sink.close();

        await().atMost(Jvm.PATIENCE)
                .until(() -> database.query("SELECT state" + SINKS_SESSIONS).isEmpty());
    }

    private void awaitWaitingSessions(int count) {
        await().atMost(Jvm.PATIENCE)
                .until(() -> database.query("SELECT 1" + SINKS_SESSIONS + " AND wait_event_type = 'Lock'")
                                .size()
                        == count);
    }

    private static void lockTheTable(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        try (Statement lock = connection.createStatement()) {
            lock.execute("LOCK TABLE counterfoil_record");
        }
    }

    private static String script() throws Exception {
        try (InputStream script = AuditSink.class.getResourceAsStream("/dev/counterfoil/sink/jdbc/postgresql.sql")) {
            return new String(script.readAllBytes(), UTF_8);
        }
    }
}

package dev.counterfoil.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.jpa.standalone.Import;
import jakarta.persistence.spi.PersistenceProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.ds.PGSimpleDataSource;

/** Runs {@link Import} in a JVM of its own, on PostgreSQL, and compares its journal with the rows that it committed. */
interface ProcessCases {

    Duration PATIENCE = Duration.ofMinutes(5);

    PersistenceProvider provider();

    /** The records would need more than the heap, which has room for the provider and the three bounded buffers. */
    @Test
    @Tag("postgresql")
    default void aTransactionOfManyRowsNeedsLittleMemoryAndLosesNoRecord(@TempDir Path dir) throws Exception {
        PGSimpleDataSource database = Postgres.newDatabase();

        Process program = start(dir, database, 1, 100_000, "-Xmx64m", "-Dcounterfoil.queue.max-bytes=4MiB");
        try {
            await().atMost(PATIENCE).until(() -> !program.isAlive());
        } finally {
            program.destroyForcibly();
        }

        assertThat(program.exitValue()).as(Files.readString(dir.resolve("log"))).isZero();
        List<String> targets = new ArrayList<>();
        Set<String> outcomeIds = new HashSet<>();
        List<AuditRecord> others = new ArrayList<>();
        readJournal(dir, record -> {
            if (record.field("counterfoil.kind").orElseThrow().equals("change")) {
                targets.add(record.field("counterfoil.target").orElseThrow());
                outcomeIds.add(record.field("counterfoil.details.outcome_id").orElseThrow());
            } else if (record.field("counterfoil.kind").orElseThrow().matches("event|gap")) {
                others.add(record);
            }
        });
        assertThat(targets.size()).isEqualTo(100_000);
        assertThat(Set.copyOf(targets).equals(rows(database)))
                .as("a record for each row")
                .isTrue();
        assertThat(others).singleElement().satisfies(outcome -> {
            assertThat(outcomeIds).containsExactly(outcome.id());
            assertThat(outcome.field("event.action")).contains("counterfoil.transaction");
            assertThat(outcome.field("counterfoil.transaction")).contains("committed");
            assertThat(outcome.field("counterfoil.details.changes")).contains("100000");
        });
    }

    @Test
    @Tag("postgresql")
    default void afterAKillNoCommittedRowLacksItsRecord(@TempDir Path dir) throws Exception {
        PGSimpleDataSource database = Postgres.newDatabase();

        for (int kill = 0; kill < Integer.getInteger("kills", 2); kill++) {
            int before = rows(database).size();
            Process program = start(dir, database, Integer.MAX_VALUE, 3, "-Dcounterfoil.delivery=durable");
            try {
                await().atMost(PATIENCE)
                        .until(() -> !program.isAlive() || rows(database).size() > before + 300);
                assertThat(program.isAlive())
                        .as(Files.readString(dir.resolve("log")))
                        .isTrue();
            } finally {
                program.destroyForcibly().waitFor();
            }

            Set<String> withoutRecord = rows(database);
            readJournal(dir, record -> record.field("counterfoil.target").ifPresent(withoutRecord::remove));
            assertThat(withoutRecord).isEmpty();
        }
    }

    private Process start(Path dir, PGSimpleDataSource database, int transactions, int rows, String... options)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-Dcounterfoil.sinks=journal",
                "-Dcounterfoil.journal.dir=" + dir.resolve("journal"),
                "-Dcounterfoil.durable.timeout=1m"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Import.class.getName()));
        command.addAll(List.of(provider().getClass().getName(), database.getURL(), "" + transactions, "" + rows));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(dir.resolve("log").toFile())
                .start();
    }

    /** Returns the target of each committed row, and none before there is a table. */
    private static Set<String> rows(PGSimpleDataSource database) throws SQLException {
        Set<String> targets = new HashSet<>();
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement()) {
            if (connection.getMetaData().getTables(null, null, "customer", null).next()) {
                for (ResultSet rows = sql.executeQuery("select id from customer"); rows.next(); ) {
                    targets.add("Customer/" + rows.getLong(1));
                }
            }
        }
        return targets;
    }

    /** Passes over a last line that a kill has torn. */
    private static void readJournal(Path dir, Consumer<AuditRecord> reader) throws IOException {
        try (Stream<Path> files = Files.list(dir.resolve("journal"))) {
            for (Path segment :
                    files.filter(file -> file.toString().endsWith(".jsonl")).toList()) {
                String text = Files.readString(segment);
                text.substring(0, text.lastIndexOf('\n') + 1)
                        .lines()
                        .map(AuditRecord::parse)
                        .forEach(reader);
            }
        }
    }
}

package dev.counterfoil.sink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.sink.fixture.CommandOutput;
import dev.counterfoil.sink.fixture.JournalNode;
import dev.counterfoil.sink.fixture.Jvm;
import dev.counterfoil.sink.fixture.Loopback;
import dev.counterfoil.sink.fixture.Postgres;
import dev.counterfoil.sink.fixture.Service;
import dev.counterfoil.sink.fixture.SharedServers;
import dev.counterfoil.sink.fixture.Sinks;
import dev.counterfoil.sink.fixture.TestDatabase;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedServers.class)
class TableErasureTest {
    @RegisterExtension
    final Sinks sinks = new Sinks();

    private final TestDatabase database;
    private final Path folder;
    private final Path journal;
    private final Map<String, String> settings;

    TableErasureTest(Postgres postgres, @TempDir Path folder) throws SQLException {
        this.folder = folder;
        database = postgres.newDatabase();
        journal = folder.resolve("journal");
        CommandOutput.run("keygen", folder);
        settings = new JournalNode(journal, "shop", "node-a").settings(database);
        settings.put(
                "counterfoil.journal.signing-key", folder.resolve("signing.key").toString());
    }

    @Test
    void erasesFromJournalAndTableWhileTheApplicationRuns() throws Exception {
        try (Service service = start()) {
            String hers = order(service, "alice's teapot");
            order(service, "bob's kettle");

            assertThat(erase(hers).output()).contains("Erased 1 record", "Replaced 1 row");
            order(service, "carol's cup");
        }

        assertThatOnlyHersIsGone();
        assertThat(database.lines().toString()).contains("carol's cup");
    }

    @Test
    void erasesASubject() throws Exception {
        try (Service service = start()) {
            order(URI.create(service.orders() + "?customer=alice"), "alice's teapot");
            order(URI.create(service.orders() + "?customer=bob"), "bob's kettle");

            assertThat(erase("--subject", "customer/alice", "?user=" + database.user())
                            .output())
                    .contains("Erased 1 record", "Replaced 1 row");
        }

        assertThatOnlyHersIsGone();
    }

    @Test
    void deliversTheErasureItselfForAStoppedApplicationAndKeepsARedeliveredRecordOut() throws Exception {
        String hers;
        try (Service service = start()) {
            hers = order(service, "alice's teapot");
            order(service, "bob's kettle");
        }
        List<AuditRecord> delivered =
                database.lines().stream().map(AuditRecord::parse).toList();

        assertThat(erase(hers).output()).contains("Replaced 1 row");
        assertThat(erase(hers).output()).contains("Replaced 0 rows");

        assertThatOnlyHersIsGone();
        sinks.open(database).write(delivered);
        start().close();
        assertThatOnlyHersIsGone();
    }

    @Test
    void reachesRowsThatRetentionHasDeletedFromTheJournal() throws Exception {
        settings.put("counterfoil.journal.segment.max-bytes", "1KiB");
        settings.put("counterfoil.journal.retention.max-bytes", "1KiB");
        String hers;
        try (Service service = start()) {
            hers = order(service, "alice's teapot");
            order(service, "bob's kettle");
        }
        try (Service service = start()) {
            await().atMost(Jvm.PATIENCE)
                    .until(() -> !CommandOutput.run("search", journal, "--request", hers)
                            .output()
                            .contains(hers));
            assertThat(service.counterfoil().flush(Jvm.PATIENCE)).isTrue();
        }

        assertThat(erase(hers).output()).contains("Erased 1 record in 0 segments", "Replaced 1 row");

        assertThatOnlyHersIsGone();
    }

    @Test
    void erasesNothingWithAnAccountThatMayNotChangeTheTableOrAPasswordInTheUrl() throws Exception {
        String hers;
        try (Service service = start()) {
            hers = order(service, "alice's teapot");
        }
        database.execute("CREATE ROLE mere_reader LOGIN; GRANT SELECT ON counterfoil_record TO mere_reader");

        assertThat(erase(hers, "?user=mere_reader").output()).contains("permission denied");
        assertThat(erase(hers, "?user=postgres&password=hunter2").output())
                .contains("PGPASSWORD")
                .doesNotContain("hunter2");
        assertThat(CommandOutput.run("search", journal, "--request", hers).output())
                .contains(hers);
    }

    private Service start() {
        return new Service(JournalNode.start(settings), Loopback.freePort(), Optional.empty());
    }

    private String order(Service service, String item) throws Exception {
        return order(service.orders(), item);
    }

    private String order(URI orders, String item) throws Exception {
        String id = Service.requestId(Service.order(HttpClient.newHttpClient(), orders, "[\"" + item + "\"]"));
        await().atMost(Jvm.PATIENCE).until(() -> database.lines().toString().contains(item));
        return id;
    }

    private CommandOutput erase(String request) {
        return erase(request, "?user=" + database.user());
    }

    private CommandOutput erase(String request, String account) {
        return erase("--request", request, account);
    }

    private CommandOutput erase(String filter, String value, String account) {
        return CommandOutput.run(
                "erase",
                journal,
                filter,
                value,
                "--yes",
                "--signing-key",
                folder.resolve("signing.key"),
                "--jdbc-url",
                database.url() + account);
    }

    private void assertThatOnlyHersIsGone() throws Exception {
        Path dump = Files.write(folder.resolve("dump"), database.lines());

        assertThat(database.query("SELECT * FROM counterfoil_record").toString())
                .contains("bob's kettle")
                .doesNotContain("alice");
        assertThat(database.query("SELECT request_id, action FROM counterfoil_record WHERE kind = 'erased'"))
                .containsExactly("null|null");
        assertThat(CommandOutput.run("verify", dump, "--public-key", folder.resolve("signing.pub"))
                        .output())
                .contains("1 erased", "Intact: ");
    }
}

package dev.counterfoil.conformance.structure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.harness.Release;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The journals and the log that 0.1.0 wrote open, verify and can be continued. */
class ReleasedTrailsTest {
    private static final Release RELEASE = Release.FIRST;
    private static final String SIGNING_KEY = RELEASE.file("keys/signing.key").toString();
    private static final String PUBLIC_KEY = RELEASE.file("keys/signing.pub").toString();
    private static final String ENCRYPTION_KEY =
            RELEASE.file("keys/encryption.key").toString();

    @TempDir
    Path directory;

    @ParameterizedTest(name = "{0}")
    @CsvSource({"plain, false, 14, 4, 0", "encrypted, true, 21, 4, 0", "erased, true, 17, 1, 8"})
    void verifiesAndContinuesAJournal(String name, boolean signed, int records, int exchanges, int erased)
            throws Exception {
        Path journal = RELEASE.copy(name, directory);
        Counterfoil.Builder application = application("journal").set("counterfoil.journal.dir", journal.toString());
        List<String> verify = new ArrayList<>(List.of("verify", journal.toString()));
        verify.addAll(List.of("--checkpoint", RELEASE.file(name + ".log").toString()));
        if (signed) {
            application.set("counterfoil.journal.signing-key", SIGNING_KEY);
            verify.addAll(List.of("--public-key", PUBLIC_KEY));
        }
        if (name.equals("encrypted")) {
            application.set("counterfoil.journal.encryption-key", ENCRYPTION_KEY);
            application.set("counterfoil.journal.compress", "true");
        }
        assertThat(CommandRun.output(verify)).contains("Intact: " + records + " records");

        recordAnEvent(application);

        assertThat(CommandRun.output(verify)).contains("records 1 to ", "Intact: ");
        List<AuditRecord> all = search(journal);
        assertThat(ofKind("http", all)).hasSize(exchanges);
        assertThat(ofKind("erased", all)).hasSize(erased);
        assertThat(ofKind("event", all))
                .singleElement()
                .matches(event -> Long.parseLong(event.field("event.sequence").orElseThrow()) > records);
        assertThat(all).noneMatch(record -> record.json().matches(".*counterfoil\\.journal\\.(damage|recovery).*"));
    }

    @Test
    void findsAChangeToAJournal() throws Exception {
        Path journal = RELEASE.copy("plain", directory);
        Path segment = journal.resolve("000000000000000001-20261221T032506Z.jsonl");
        Files.writeString(segment, Files.readString(segment).replace("teapot", "kettle"));

        CommandRun run = CommandRun.of(List.of("verify", journal.toString()));

        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("altered");
    }

    @Test
    void erasesFromAJournal() throws Exception {
        String journal = RELEASE.copy("encrypted", directory).toString();
        List<String> erase = new ArrayList<>(List.of("erase", journal, "--user", "customer", "--yes"));
        erase.addAll(List.of("--signing-key", SIGNING_KEY, "--encryption-key", ENCRYPTION_KEY));

        CommandRun.output(erase);

        assertThat(CommandRun.output(List.of("verify", journal, "--public-key", PUBLIC_KEY)))
                .contains("8 erased", "Intact: ");
    }

    @Test
    void readsALogThatBothReleasesWroteTo() throws Exception {
        Path log = Files.copy(RELEASE.file("plain.log"), directory.resolve("shop.log"));
        List<String> lines = new CopyOnWriteArrayList<>();
        Logger audit = Logger.getLogger("counterfoil.audit");
        audit.setFilter(line -> lines.add(line.getMessage()));
        try {
            recordAnEvent(application("log"));
        } finally {
            audit.setFilter(null);
        }
        Files.write(log, lines, UTF_8, StandardOpenOption.APPEND);

        List<AuditRecord> all = search(log);

        assertThat(ofKind("http", all))
                .map(record -> record.field("http.response.status_code").orElseThrow())
                .hasSize(4)
                .endsWith("409");
        assertThat(ofKind("call", all)).hasSize(6);
        assertThat(ofKind("event", all)).hasSize(1);
    }

    private static Counterfoil.Builder application(String sink) {
        return Counterfoil.builder()
                .set("counterfoil.sinks", sink)
                .set("counterfoil.service.name", "shop")
                .set("counterfoil.service.node.name", "node-1")
                .set("counterfoil.shutdown.timeout", "1m");
    }

    private static void recordAnEvent(Counterfoil.Builder application) {
        try (Counterfoil counterfoil = application.build()) {
            counterfoil.context().event("shop.upgraded", null);
        }
    }

    private static List<AuditRecord> search(Path source) throws Exception {
        return CommandRun.output(
                        List.of("search", source.toString(), "--output", "json", "--encryption-key", ENCRYPTION_KEY))
                .lines()
                .map(AuditRecord::parse)
                .toList();
    }

    private static List<AuditRecord> ofKind(String kind, List<AuditRecord> records) {
        return records.stream()
                .filter(record -> record.field("counterfoil.kind").orElseThrow().equals(kind))
                .toList();
    }
}

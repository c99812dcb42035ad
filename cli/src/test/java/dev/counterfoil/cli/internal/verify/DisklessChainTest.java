package dev.counterfoil.cli.internal.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.AuditSink;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.internal.delivery.sink.DurableSink;
import dev.counterfoil.internal.journal.TestJournal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Verifies what pods with no journal have sent to a sink. */
class DisklessChainTest {
    private static final class Store implements DurableSink {
        final List<String> lines = new CopyOnWriteArrayList<>();

        @Override
        public String name() {
            return "store";
        }

        @Override
        public void write(List<AuditRecord> records) {
            records.forEach(record -> lines.add(record.json()));
        }
    }

    private final Store store = new Store();
    private final List<String> log = new CopyOnWriteArrayList<>();

    @TempDir
    Path home;

    private TestJournal keys;

    @BeforeEach
    void generateKeys() throws IOException {
        keys = new TestJournal(home).signed();
    }

    @Test
    void passesManyPodsStrictlyAndNamesThoseWithoutTheirStop() throws IOException {
        for (int pod = 0; pod < 20; pod++) {
            run("pod-" + pod, true);
        }
        assertThat(verify(true).findings()).isEmpty();
        assertThat(verify(true).chains()).hasSize(20).allMatch(chain -> chain.signedThrough() == chain.last());

        Predicate<String> lost = line -> line.contains("\"pod-7\"") && line.contains("\"occasion\":\"stop\"");
        store.lines.removeIf(lost);
        assertThat(verify(false).findings()).map(Finding::kind).containsExactly(FindingKind.CUT);
        log.removeIf(lost);

        assertThat(verify(false).findings()).isEmpty();
        assertThat(verify(false).unchecked())
                .anyMatch(note -> note.startsWith("node shop/pod-7,") && note.contains("without its stop record"));
        assertThat(verify(true).findings()).map(Finding::kind).containsExactly(FindingKind.CRASH);
    }

    @Test
    void findsThatAWholePodWasDeletedFromTheDump() throws IOException {
        run("pod-1", true);
        store.lines.clear();
        run("pod-2", true);

        assertThat(verify(false).findings())
                .singleElement()
                .asString()
                .contains("absent: shop/pod-1 wrote the journal");
    }

    @Test
    void takesAHoleForACrashOnlyAfterTheLastCheckpoint() throws IOException {
        run("pod", true);
        store.lines.removeIf(line -> line.contains("order.placed"));
        assertThat(verify(false).findings()).map(Finding::kind).containsExactly(FindingKind.MISSING);

        store.lines.remove(store.lines.size() - 1);
        log.removeIf(line -> line.contains("\"occasion\":\"stop\""));
        assertThat(verify(true).findings()).map(Finding::kind).containsExactly(FindingKind.CRASH);
    }

    @Test
    void leavesRecordsAsTheyAreWithoutAKeyOrDurableDelivery() {
        run("pod", false);

        assertThat(store.lines).hasSize(3).noneMatch(line -> line.contains("\"hash\""));
    }

    private void run(String pod, boolean signed) {
        AuditSink other = new AuditSink() {
            @Override
            public String name() {
                return "other";
            }

            @Override
            public void write(List<AuditRecord> records) {
                records.forEach(record -> log.add(record.json()));
            }
        };
        try (Counterfoil counterfoil = Counterfoil.builder()
                .set("counterfoil.sinks", "other,store")
                .set("counterfoil.service.name", "shop")
                .set("counterfoil.service.node.name", pod)
                .set("counterfoil.shutdown.timeout", "1m")
                .set("counterfoil.journal.checkpoint-interval", "1h")
                .set(
                        "counterfoil.journal.signing-key",
                        signed ? home.resolve("signing.pem").toString() : "")
                .sink(store)
                .sink(other)
                .build()) {
            counterfoil.context().event("order.placed", null);
        }
    }

    private Verification verify(boolean strict) throws IOException {
        try (DumpVerifier verifier =
                new DumpVerifier(keys.expecting(strict, List.of(Files.write(home.resolve("log"), log))))) {
            verifier.read(
                    "dump",
                    new ByteArrayInputStream(String.join("\n", store.lines).getBytes(UTF_8)));
            return verifier.finish();
        }
    }
}

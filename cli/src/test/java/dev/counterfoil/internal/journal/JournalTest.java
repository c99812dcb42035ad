package dev.counterfoil.internal.journal;

import static dev.counterfoil.internal.journal.TestJournal.actions;
import static dev.counterfoil.internal.journal.TestJournal.field;
import static dev.counterfoil.internal.journal.TestJournal.numbers;
import static dev.counterfoil.internal.journal.TestJournal.ofKind;
import static dev.counterfoil.internal.journal.TestJournal.record;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.cli.internal.erase.ErasureScope;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JournalTest {
    @TempDir
    Path home;

    private TestJournal test;

    @BeforeEach
    void create() {
        test = new TestJournal(home);
    }

    @Test
    void addsOnlyTheSequenceAndTheHashToARecord() throws IOException {
        EncodedRecord record = record("größe €", "alice", "r1");

        String stored = test.write(List.of(record)).read().get(1).json();

        assertThat(stored.replaceFirst(",\"sequence\":2,\"hash\":\"[^\"]+\"", ""))
                .isEqualTo(record.json());
    }

    @Test
    void continuesTheChainAcrossSegmentsAndRestarts() throws IOException {
        test.signed().smallSegments().write(records(0, 20)).write(records(20, 40));

        List<EncodedRecord> stored = test.read();
        assertThat(test.files()).hasSizeGreaterThan(4).isSorted();
        assertThat(actions(stored)).isEqualTo(numbers(0, 40));
        assertThat(stored).map(record -> field(record, "event.sequence")).isEqualTo(numbers(1, stored.size() + 1));
        assertThat(test.verify(test.log()).findings()).isEmpty();
        assertThat(test.verify(test.log()).unchecked()).isEmpty();
    }

    @Test
    void storesARecordLargerThanItsBuffers() throws IOException {
        String large = "x".repeat(3 << 20);

        test.write(List.of(record("before"), record(large))).write(List.of(record("after")));

        assertThat(actions(test.read()).equals(List.of("before", large, "after")))
                .isTrue();
        assertThat(test.verify().findings()).isEmpty();
    }

    @Test
    void logsEachCheckpointAsStored() throws IOException {
        test.signed().smallSegments().write(records(0, 10));

        assertThat(test.logged)
                .map(EncodedRecord::json)
                .isEqualTo(ofKind("checkpoint", test.read()).stream()
                        .map(EncodedRecord::json)
                        .toList());
        assertThat(occasions()).startsWith("segment", "close", "segment").endsWith("stop");
    }

    @Test
    void writesACheckpointWhenARecordHasWaitedForTheInterval() throws IOException {
        try (Journal journal = test.open()) {
            journal.append(records(0, 1), false);
            test.advance(Duration.ofSeconds(59));
            journal.maintain();
            assertThat(occasions()).containsExactly("segment");

            test.advance(Duration.ofSeconds(1));
            journal.maintain();
            assertThat(occasions()).containsExactly("segment", "interval");
        }
    }

    @Test
    void writesCheckpointsWhileIdleAndClosesEachDaysSegment() throws IOException {
        try (Journal journal = test.open()) {
            for (int step = 0; step < 3; step++) {
                test.advance(Duration.ofHours(6));
                journal.maintain();
            }
        }

        assertThat(occasions()).containsExactly("segment", "interval", "interval", "close", "segment", "stop");
        assertThat(test.files())
                .map(file -> file.getFileName().toString())
                .containsExactly(
                        "000000000000000001-20260301T100000Z.jsonl", "000000000000000005-20260302T040000Z.jsonl");
    }

    @Test
    void compressesClosedSegmentsAndLeavesNoThread() throws IOException {
        test.smallSegments().with(JournalKeys.COMPRESS, "true");
        try (Journal journal = test.open()) {
            for (int i = 0; i < 30; i += 10) {
                journal.append(records(i, i + 10), false);
            }
            journal.maintain();
            await().untilAsserted(() -> assertThat(test.files())
                    .map(file -> file.toString().endsWith(".gz"))
                    .containsExactly(true, true, false));
            journal.append(records(30, 40), false);
            journal.maintain();
        }

        assertThat(Thread.getAllStackTraces().keySet())
                .map(Thread::getName)
                .doesNotContain("counterfoil-journal-rewriter");
        assertThat(actions(test.read())).isEqualTo(numbers(0, 40));
        assertThat(test.verify().findings()).isEmpty();
    }

    @Test
    void keepsEveryFileToItsOwner() throws IOException {
        test.signed().encrypted().smallSegments().write(List.of(record("a", "alice", null)));
        test.erase(new ErasureScope.User("alice"));
        try (Journal journal = test.open()) {
            var cursor = journal.cursor("kafka");
            cursor.setAside(cursor.read(1).get(0), "too large");
        }

        try (Stream<Path> files = Files.walk(home).skip(1)) {
            assertThat(files)
                    .allSatisfy(file -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                            .as(file.toString())
                            .isEqualTo(Files.isDirectory(file) ? "rwx------" : "rw-------"));
        }
    }

    @Test
    void letsTheGroupReadOldNewCompressedAndErasedSegmentsIfAsked() throws Exception {
        test.smallSegments().write(List.of(record("a", "alice", null))).write(records(0, 10));
        try (Journal journal = test.with(JournalKeys.GROUP_READABLE, "true")
                .with(JournalKeys.COMPRESS, "true")
                .open()) {
            journal.append(records(10, 20), false);
            journal.maintain();
            await().until(() -> test.files().get(0).toString().endsWith(".gz"));
        }
        test.erase(new ErasureScope.User("alice"));

        assertThat(rights(test.directory)).isEqualTo("rwxr-x---");
        assertThat(test.files()).map(JournalTest::rights).containsOnly("rw-r-----");

        test.with(JournalKeys.GROUP_READABLE, "false").write(records(20, 30));
        assertThat(test.files()).map(JournalTest::rights).endsWith("rw-------");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pem", "escaped", "one line", "base64"})
    void takesTheSigningKeyAsText(String form) throws IOException {
        test.signed();
        String pem = Files.readString(home.resolve("signing.pem"));
        String text = switch (form) {
            case "pem" -> pem;
            case "escaped" -> pem.replace("\n", "\\n");
            case "one line" -> pem.replace("\n", " ");
            default -> "base64:" + pem.lines().toList().get(1);
        };

        assertThat(test.with(JournalKeys.SIGNING_KEY, text)
                        .write(records(0, 1))
                        .verifyStrictly()
                        .findings())
                .isEmpty();
        assertThatThrownBy(test.with(JournalKeys.SIGNING_KEY, text.replace("MC4", "MC"))::open)
                .hasMessage("The text of the signing key is not one unencrypted Ed25519 private key in PEM form")
                .hasNoCause();
    }

    @Test
    void worksOnAnInterruptedThreadAndKeepsTheInterrupt() throws IOException {
        test.smallSegments();
        Thread.currentThread().interrupt();
        try (Journal journal = test.open()) {
            var cursor = journal.cursor("kafka");
            journal.append(records(0, 10), true);
            journal.append(records(10, 20), true);
            journal.maintain();
            assertThat(actions(cursor.read(1 << 20))).isEqualTo(numbers(0, 20));
            cursor.acknowledge();
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(test.verify().findings()).isEmpty();
    }

    @Test
    void appendsNoneOfABatchThatHoldsSomethingOtherThanARecord() throws IOException {
        try (Journal journal = test.open()) {
            List<EncodedRecord> batch = List.of(record("x".repeat(1 << 18)), new EncodedRecord("{}".getBytes(UTF_8)));
            assertThatThrownBy(() -> journal.append(batch, false)).isInstanceOf(IllegalArgumentException.class);
            journal.append(records(0, 1), false);
        }
        assertThat(actions(test.read())).containsExactly("0");
        assertThat(test.verify().findings()).isEmpty();
    }

    @Test
    void takesNothingAfterItHasFinished() throws IOException {
        Journal journal = test.open();
        journal.finish();
        journal.maintain();
        assertThatThrownBy(() -> journal.append(records(0, 1), false)).hasMessage("The journal is closed");
        journal.close();
        journal.close();

        assertThat(occasions()).containsExactly("segment", "stop");
    }

    @Test
    void namesTheKeyWhenThereIsNoDirectory() {
        assertThatThrownBy(test.with(JournalKeys.DIR, " ")::open)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("counterfoil.journal.dir is not set");
    }

    @Test
    void namesADirectoryThatCannotBeCreated() throws IOException {
        Files.writeString(test.directory, "a file is in the way");

        assertThatThrownBy(test::open).hasMessageContaining("Cannot open the journal " + test.directory);
    }

    private static String rights(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }

    private List<String> occasions() {
        return test.logged.stream()
                .map(record -> field(record, "counterfoil.details.occasion"))
                .toList();
    }
}

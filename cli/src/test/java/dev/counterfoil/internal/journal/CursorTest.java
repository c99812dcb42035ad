package dev.counterfoil.internal.journal;

import static dev.counterfoil.internal.journal.TestJournal.actions;
import static dev.counterfoil.internal.journal.TestJournal.field;
import static dev.counterfoil.internal.journal.TestJournal.numbers;
import static dev.counterfoil.internal.journal.TestJournal.ofKind;
import static dev.counterfoil.internal.journal.TestJournal.record;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.cli.internal.erase.ErasureScope;
import dev.counterfoil.internal.delivery.sink.JournalStore;
import dev.counterfoil.internal.journal.chain.Decryptor;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Sealer;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CursorTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    @TempDir
    Path home;

    static List<EncodedRecord> drain(JournalStore.Cursor cursor) throws IOException {
        List<EncodedRecord> shipped = new ArrayList<>();
        for (List<EncodedRecord> batch = cursor.read(1500); !batch.isEmpty(); batch = cursor.read(1500)) {
            shipped.addAll(batch);
            cursor.acknowledge();
        }
        return shipped;
    }

    @Test
    void offersTheSameRecordsUntilTheyAreAcknowledged() throws IOException {
        try (Journal journal = new TestJournal(home).open()) {
            JournalStore.Cursor cursor = journal.cursor("kafka");
            drain(cursor);
            journal.append(records(0, 3), false);

            assertThat(actions(cursor.read(1))).containsExactly("0");
            assertThat(actions(cursor.read(1))).containsExactly("0");
            assertThat(cursor.lag()).isEqualTo(3);
            cursor.acknowledge();
            assertThat(cursor.lag()).isEqualTo(2);
            assertThat(actions(cursor.read(1 << 20))).containsExactly("1", "2");
        }
    }

    @Test
    void keepsEachSinksPositionAcrossARestart() throws IOException {
        TestJournal test = new TestJournal(home).smallSegments().write(records(0, 12));
        try (Journal journal = test.open()) {
            drain(journal.cursor("kafka"));
            journal.append(records(12, 14), false);
            assertThat(journal.cursor("kafka").read(1 << 20)).isNotEmpty();
        }
        try (Journal journal = test.open()) {
            assertThat(actions(drain(journal.cursor("kafka")))).isEqualTo(numbers(12, 14));
            assertThat(actions(drain(journal.cursor("../jdbc")))).isEqualTo(numbers(0, 14));
        }
        assertThat(test.directory.resolve("cursors/%2E%2E%2Fjdbc")).exists();
    }

    @Test
    void followsAWriterThroughRotationCompressionAndEncryption() throws Exception {
        TestJournal test = new TestJournal(home)
                .encrypted()
                .with(JournalKeys.SEGMENT_MAX_BYTES, "8KiB")
                .with(JournalKeys.COMPRESS, "true");
        List<EncodedRecord> shipped = new ArrayList<>();
        try (Journal journal = test.open()) {
            JournalStore.Cursor cursor = journal.cursor("kafka");
            FutureTask<?> writing = new FutureTask<>(() -> {
                for (int i = 0; i < 300; i += 3) {
                    journal.append(records(i, i + 3), false);
                    journal.maintain();
                }
                journal.finish();
                return null;
            });
            new Thread(writing).start();
            while (!writing.isDone()) {
                shipped.addAll(drain(cursor));
            }
            writing.get();
            shipped.addAll(drain(cursor));
            assertThat(cursor.lag()).isZero();
        }
        assertThat(actions(shipped)).isEqualTo(numbers(0, 300));
        assertThat(shipped.toString()).isEqualTo(test.read().toString());
    }

    @Test
    void makesNoTrafficOfItsOwn() throws IOException {
        TestJournal test = new TestJournal(home);
        try (Journal journal = test.open()) {
            JournalStore.Cursor cursor = journal.cursor("kafka");
            journal.append(records(0, 1), false);
            List<EncodedRecord> shipped = new ArrayList<>();
            for (int minute = 0; minute < 10; minute++) {
                test.advance(Duration.ofSeconds(10));
                journal.maintain();
                shipped.addAll(drain(cursor));
            }
            assertThat(shipped)
                    .map(record -> field(record, "counterfoil.kind"))
                    .containsExactly("checkpoint", "call", "checkpoint");
        }
    }

    @Test
    void shipsTombstonesForWhatWasErasedBeforeItGotThere() throws IOException {
        TestJournal test = new TestJournal(home).write(records(0, 1));
        try (Journal journal = test.open()) {
            drain(journal.cursor("kafka"));
            journal.append(List.of(record("secret", "alice", null), record("1")), false);
        }
        test.erase(new ErasureScope.User("alice"));

        try (Journal journal = test.open()) {
            List<EncodedRecord> shipped = drain(journal.cursor("kafka"));
            assertThat(actions(shipped)).containsExactly("1");
            assertThat(ofKind("erased", shipped)).hasSize(1);
            assertThat(ofKind("erasure", shipped)).hasSize(1);
        }
    }

    @Test
    void setsARecordAsideAsItIsStored() throws IOException {
        TestJournal test = new TestJournal(home).encrypted().write(List.of(record("secret")));
        try (Journal journal = test.open()) {
            JournalStore.Cursor cursor = journal.cursor("kafka");
            cursor.setAside(cursor.read(1 << 20).get(1), "too\nlarge");
        }

        assertThat(Files.readAllLines(test.directory.resolve("set-aside/000000000000000002-kafka.json")))
                .containsExactly(
                        Files.readAllLines(test.files().get(0)).get(1),
                        "{\"sink\":\"kafka\",\"reason\":\"too\\nlarge\"}");
        assertThat(test.everyByte()).doesNotContain("secret");
    }

    @Test
    void passesOverDamageWithAWarningAndLosesNothingElse() throws IOException {
        TestJournal test = new TestJournal(home).smallSegments().write(records(0, 20));
        Path file = test.files().get(0);
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("\"sequence\":2,", "\"sequence\":9,")
                        .replace("\"action\":\"1\"", "\"action\":1\"")
                        .replace("\"sequence\":5,", "garbage"));

        try (Journal journal = test.open()) {
            List<String> expected = new ArrayList<>(numbers(0, 20));
            expected.removeAll(List.of("1", "3"));
            assertThat(actions(drain(journal.cursor("kafka")))).isEqualTo(expected);
        }
        assertThat(warnings.messages.get(0)).contains("The journal is damaged at line 2");
        assertThat(warnings.messages.subList(1, warnings.messages.size()))
                .hasSize(2)
                .allMatch(message -> message.contains(file + " is damaged"));
    }

    @Test
    void waitsForAMissingKeyButNotForAKeyIdThatWasAltered() throws IOException {
        TestJournal test = new TestJournal(home).encrypted().smallSegments().write(records(0, 10));
        Path file = test.files().get(0);
        Files.writeString(file, Files.readString(file).replaceFirst("\"key\":\"\\w+", "\"key\":\"" + "0".repeat(16)));
        String next = "base64:" + "A".repeat(43) + "=";
        String both = next + "," + home.resolve("encryption.key");
        test.with(JournalKeys.ENCRYPTION_KEY, both).write(List.of());

        try (Journal journal = test.with(JournalKeys.ENCRYPTION_KEY, next).open()) {
            assertThatThrownBy(() -> drain(journal.cursor("kafka"))).hasMessageStartingWith("Record 3 is encrypted");
        }
        try (Journal journal = test.with(JournalKeys.ENCRYPTION_KEY, both).open()) {
            assertThat(actions(drain(journal.cursor("kafka")))).isEqualTo(numbers(1, 10));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1 0123456789abcdef 000000000000000002\n", "1 OURS 000000000000000099\n"})
    void startsOverFromAPositionThatIsNotInTheJournal(String content) throws IOException {
        TestJournal test = new TestJournal(home).write(records(0, 3));
        Files.writeString(
                Files.createDirectory(test.directory.resolve("cursors")).resolve("kafka"),
                content.replace("OURS", test.verify().chains().get(0).journal()));

        try (Journal journal = test.open()) {
            assertThat(actions(drain(journal.cursor("kafka")))).isEqualTo(numbers(0, 3));
        }
        assertThat(warnings.messages).singleElement().asString().contains("gets every record again");
    }

    @Test
    void readsOnlyWhatIsSyncedAndSyncsWhenItHasCaughtUp() throws IOException {
        TestJournal test = new TestJournal(home).write(List.of());
        SegmentEnd ending = new HistoryCheck(Segment.list(test.directory)).end();
        try (SegmentWriter tail = new SegmentWriter(SegmentWriter.Disk.REAL, ending.mark());
                JournalCursor cursor = new JournalCursor("kafka", tail, new Decryptor(List.of()))) {
            tail.resume();
            Bytes line = new Bytes(512);
            Link link = new Sealer(null).seal(record("0"), ending.mark().link(), line);
            tail.write(line);
            tail.commit(link, false);

            assertThat(actions(cursor.read(1 << 20))).isEmpty();
            cursor.acknowledge();
            assertThat(tail.synced().link()).isNotEqualTo(link);
            assertThat(actions(cursor.read(1 << 20))).containsExactly("0");
            assertThat(tail.synced().link()).isEqualTo(link);
        }
    }
}

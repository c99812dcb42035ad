package dev.counterfoil.internal.journal;

import static dev.counterfoil.internal.journal.TestJournal.actions;
import static dev.counterfoil.internal.journal.TestJournal.numbers;
import static dev.counterfoil.internal.journal.TestJournal.record;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.counterfoil.Counterfoil;
import dev.counterfoil.cli.internal.verify.Finding;
import dev.counterfoil.cli.internal.verify.FindingKind;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class EncryptionTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    @TempDir
    Path home;

    private TestJournal test;

    @BeforeEach
    void create() throws IOException {
        test = new TestJournal(home).encrypted();
    }

    @Test
    void storesJsonLinesThatShowOnlyTimeAndId() throws IOException {
        EncodedRecord record = record("transfer", "alice", "request-1");
        test.signed().write(List.of(record));

        assertThat(test.everyByte()).doesNotContain("transfer", "alice", "request-1");
        assertThat(EncodedRecord.parse(Files.readAllLines(test.files().get(0)).get(1))
                        .id())
                .isEqualTo(record.id());
        assertThat(test.read().get(1).json().replaceFirst(",\"sequence\":2,\"hash\":\"[^\"]+\"", ""))
                .isEqualTo(record.json());
        assertThat(test.verify().findings()).isEmpty();
    }

    @Test
    void chainsWhatManyWritersEncryptedInTheOrderOfItsArrival() throws IOException {
        try (Counterfoil counterfoil = Counterfoil.builder()
                .set("counterfoil.sinks", "journal")
                .set("counterfoil.queue.writers", "16")
                .set("counterfoil.queue.max-bytes", "256KiB")
                .set("counterfoil.queue.max-wait", "1m")
                .set("counterfoil.shutdown.timeout", "1m")
                .set(JournalKeys.DIR.name(), test.directory.toString())
                .set(
                        JournalKeys.ENCRYPTION_KEY.name(),
                        home.resolve("encryption.key").toString())
                .build()) {
            TestJournal.numbers(0, 5000).forEach(number -> counterfoil.context().event(number, null));
        }

        assertThat(TestJournal.ofKind("event", test.read()))
                .map(record -> TestJournal.field(record, "event.action"))
                .isEqualTo(TestJournal.numbers(0, 5000));
        assertThat(test.verify().findings()).isEmpty();
    }

    @Test
    void neverRepeatsANonceEvenWhenACrashRepeatsASequenceNumber() throws IOException {
        test.write(records(0, 3));
        Path file = test.files().get(0);
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        Files.write(file, lines.subList(0, 1));
        lines.addAll(Files.readAllLines(test.write(records(0, 3)).files().get(0)));

        assertThat(lines.stream().flatMap(line -> EncodedRecord.parse(line).field("encrypted.data").stream()))
                .map(data -> HexFormat.of().formatHex(Base64.getDecoder().decode(data), 0, 28))
                .hasSize(6)
                .doesNotHaveDuplicates();
    }

    @Test
    void changesKeysWhenTheNewOneIsListedFirst() throws IOException {
        test.write(records(0, 2));
        String next = "base64:" + Base64.getEncoder().encodeToString(new byte[32]);
        test.with(JournalKeys.ENCRYPTION_KEY, next + "," + home.resolve("encryption.key"))
                .write(records(2, 4));
        assertThat(actions(test.read())).isEqualTo(numbers(0, 4));

        test.with(JournalKeys.ENCRYPTION_KEY, next).write(records(4, 5));
        assertThatThrownBy(test::read)
                .isInstanceOf(KeyException.class)
                .hasMessageStartingWith("Record 2 is encrypted with the key ");
    }

    @Test
    void refusesToStartWithAWrongOrMissingKey() throws IOException {
        String id = test.write(records(0, 1)).encryptionKeys().get(0).id();
        String wrong = Base64.getEncoder().encodeToString(new byte[32]);

        assertThatThrownBy(test.with(JournalKeys.ENCRYPTION_KEY, "base64:" + wrong)::open)
                .isInstanceOf(KeyException.class)
                .hasMessageContainingAll("encrypted with the key " + id, "list the new one first")
                .hasMessageNotContaining(wrong);
        assertThatThrownBy(test.with(JournalKeys.ENCRYPTION_KEY, "")::open)
                .hasMessageEndingWith("counterfoil.journal.encryption-key is not set");
        assertThatThrownBy(test::read).hasMessageEndingWith("no encryption key was given");
    }

    @Test
    void readsOnPastALineWhoseCiphertextWasChanged() throws IOException {
        Path file = test.write(records(0, 2)).files().get(0);
        Files.writeString(file, Files.readString(file).replaceFirst("(\"data\":\".{60})", "$1AAAA"));

        assertThat(actions(test.read())).containsExactly("1");
        assertThat(test.verify().findings())
                .map(Finding::kind, Finding::line)
                .containsExactly(tuple(FindingKind.ALTERED, 2L));
    }
}

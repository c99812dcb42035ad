package dev.counterfoil.internal.journal;

import static dev.counterfoil.internal.journal.TestJournal.actions;
import static dev.counterfoil.internal.journal.TestJournal.field;
import static dev.counterfoil.internal.journal.TestJournal.numbers;
import static dev.counterfoil.internal.journal.TestJournal.ofKind;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.counterfoil.cli.internal.verify.Finding;
import dev.counterfoil.cli.internal.verify.FindingKind;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class CrashTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    @TempDir
    Path home;

    @Test
    void recoversFromATornLineOfAnyLengthAndRecordsThat() throws IOException {
        TestJournal test = new TestJournal(home).write(records(0, 1));
        Path file = test.files().get(0);
        byte[] whole = Files.readAllBytes(file);
        String text = new String(whole, UTF_8);
        int record = text.indexOf('\n') + 1;
        int checkpoint = text.indexOf('\n', record) + 1;

        for (int length = record; length < whole.length; length++) {
            try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
                bytes.write(whole);
                bytes.setLength(length);
            }
            boolean onlyTheLineFeedIsLost = whole[length] == '\n';
            int torn = onlyTheLineFeedIsLost ? 0 : length - (length < checkpoint ? record : checkpoint);
            SegmentEnd ending = new HistoryCheck(Segment.list(test.directory)).end();
            assertThat(List.of(ending.mark().length(), ending.tornBytes(), ending.damagedLine()))
                    .containsExactly((long) length - torn, (long) torn, 0L);
            assertThat(test.verify().findings()).as("cut at %d", length).isEmpty();
            // A restart costs several syncs, and depends on nothing but what was just checked.
            if (torn > 2 && torn % 25 != 0 && whole[length + 1] != '\n') {
                continue;
            }

            List<EncodedRecord> stored = test.write(records(1, 2)).read();

            assertThat(ofKind("lifecycle", stored))
                    .as("cut at %d", length)
                    .map(recovery -> field(recovery, "counterfoil.details.torn_bytes"))
                    .containsExactly("" + torn);
            assertThat(actions(stored)).isEqualTo(numbers(length < checkpoint - 1 ? 1 : 0, 2));
            assertThat(test.verify().findings()).as("cut at %d", length).isEmpty();
        }
    }

    @Test
    void cutsTheZerosThatAPowerCutLeaves() throws IOException {
        TestJournal test = new TestJournal(home).write(records(0, 2));
        Files.write(test.files().get(0), new byte[8192], APPEND);

        test.write(records(2, 3));

        assertThat(actions(test.read())).isEqualTo(numbers(0, 3));
        assertThat(test.everyByte()).doesNotContain("\0");
        assertThat(warnings.messages).singleElement().asString().contains("a torn line of 8192 bytes was cut");
    }

    @Test
    void saysWhichRecordsWereSignedOnlyAfterTheCrash() throws IOException {
        TestJournal test = new TestJournal(home).signed().write(records(0, 3));
        Path file = test.files().get(0);
        Files.write(file, Files.readAllLines(file).subList(0, 4));
        assertThat(test.verify().unchecked()).contains("No signature covers records 2 to 4.");

        test.write(List.of());

        assertThat(test.verify().unchecked())
                .contains("After an unclean stop, records 2 to 4 had no signature until 2026-03-01T10:00:00.000000Z.");
    }

    @Test
    void leavesOtherDamageAsItIsAndReportsIt() throws IOException {
        TestJournal test = new TestJournal(home).write(records(0, 3));
        Path file = test.files().get(0);
        String damaged = Files.readString(file).replace("\"action\":\"1\"", "\"action\":\"7\"");
        Files.writeString(file, damaged);

        test.write(records(3, 4)).write(records(4, 5));

        assertThat(file).hasContent(damaged);
        assertThat(warnings.messages).singleElement().asString().contains("damaged at line 3 of " + file.getFileName());
        assertThat(ofKind("lifecycle", test.read()))
                .map(record -> field(record, "event.action"))
                .containsExactly(Statement.DAMAGE);
        assertThat(test.verify().findings())
                .map(Finding::kind, Finding::line)
                .containsExactly(tuple(FindingKind.ALTERED, 3L), tuple(FindingKind.RECORDED, 2L));
    }

    @Test
    void neverReusesTheNumberOfADamagedLastLine() throws IOException {
        TestJournal test = new TestJournal(home).write(records(0, 2));
        Path file = test.files().get(0);
        Files.writeString(file, Files.readString(file).replace("\"sequence\":4", "\"sequence\":?"));
        test.logged.clear();

        test.write(List.of());

        assertThat(field(test.logged.get(0), "event.sequence")).isEqualTo("5");
        assertThat(test.verify().findings())
                .map(Finding::kind, Finding::line)
                .containsExactly(tuple(FindingKind.MALFORMED, 4L), tuple(FindingKind.RECORDED, 2L));
    }

    @Test
    void refusesToGuessWhenTheNewestSegmentHasNoCheckpoint() throws IOException {
        TestJournal test = new TestJournal(home).write(records(0, 1));
        Path file = Files.writeString(test.files().get(0), "");

        assertThatThrownBy(test::open).hasMessageContaining(file + " has no readable checkpoint");
    }

    @Test
    void refusesALaterFormat() throws IOException {
        TestJournal test = new TestJournal(home).write(records(0, 1));
        Path file = test.files().get(0);
        Files.writeString(file, Files.readString(file).replace("\"version\":1", "\"version\":2"));

        assertThatThrownBy(test::open).hasMessageContaining("format version 2, which needs a later release");
    }

    @Test
    void clearsAwayAHalfDoneRotationAndCompression() throws IOException {
        TestJournal test = new TestJournal(home).smallSegments().write(records(0, 10));
        List<Path> leftovers = List.of(
                Path.of(test.files().get(0) + ".gz"),
                Path.of(test.files().get(1) + ".gz.tmp"),
                test.directory.resolve("000000000000000099-20260301T100000Z.jsonl.tmp"));
        for (Path leftover : leftovers) {
            Files.writeString(leftover, "half");
        }
        Path notOurs = Files.writeString(test.directory.resolve("notes.tmp"), "mine");
        assertThat(test.verify().findings()).isEmpty();

        test.write(records(10, 11));

        assertThat(leftovers).noneMatch(Files::exists);
        assertThat(notOurs).exists();
        assertThat(actions(test.read())).isEqualTo(numbers(0, 11));
    }

    @Test
    void goesOnAfterANewestSegmentThatSomebodyCompressed() throws IOException {
        TestJournal test = new TestJournal(home).write(records(0, 2));
        Path file = test.files().get(0);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(Path.of(file + ".gz")))) {
            Files.copy(file, out);
        }
        Files.delete(file);

        assertThat(actions(test.write(records(2, 3)).read())).isEqualTo(numbers(0, 3));
        assertThat(test.verify().findings()).isEmpty();
    }

    /** {@code -Dkills=100} is the long run. */
    @Test
    void keepsEveryForcedOrShippedRecordWhenKilledUnderLoad() throws IOException {
        TestJournal test = new TestJournal(home).signed().encrypted();
        Random random = new Random(1);
        Set<String> promised = new HashSet<>();
        int kills = Integer.getInteger("kills", 3);
        for (int round = 0; round < kills; round++) {
            try (OtherProcess writer = new OtherProcess("true", "load", home, "" + round)) {
                for (int lines = 1 + random.nextInt(20); lines > 0; lines--) {
                    promised.add(writer.readLine());
                }
                writer.kill();
                for (String id = writer.readLine(); id != null; id = writer.readLine()) {
                    promised.add(id);
                }
            }
        }
        assertThat(test.verify().findings()).isEmpty();

        test.write(List.of());

        for (EncodedRecord record : test.read()) {
            promised.remove(record.id());
            kills -= record.json().contains(Statement.RECOVERY) ? 1 : 0;
        }
        assertThat(promised).as("promised but not stored").isEmpty();
        assertThat(kills).as("kills with no recovery record").isZero();
        assertThat(test.verify(test.log()).findings()).isEmpty();
    }
}

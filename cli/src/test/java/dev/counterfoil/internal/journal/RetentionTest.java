package dev.counterfoil.internal.journal;

import static dev.counterfoil.internal.journal.TestJournal.actions;
import static dev.counterfoil.internal.journal.TestJournal.field;
import static dev.counterfoil.internal.journal.TestJournal.numbers;
import static dev.counterfoil.internal.journal.TestJournal.ofKind;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.counterfoil.cli.internal.verify.Finding;
import dev.counterfoil.cli.internal.verify.FindingKind;
import dev.counterfoil.cli.internal.verify.Forger;
import dev.counterfoil.cli.internal.verify.Verification;
import dev.counterfoil.internal.delivery.sink.JournalStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RetentionTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    @TempDir
    Path home;

    private TestJournal test;

    @BeforeEach
    void writeADayOfTenRecordsThreeTimes() throws IOException {
        test = new TestJournal(home).signed();
        for (int day = 0; day < 3; day++) {
            test.advance(Duration.ofDays(1));
            test.write(records(10 * day, 10 * day + 10));
        }
    }

    @Test
    void isOffByDefault() throws IOException {
        test.advance(Duration.ofDays(10_000));
        maintain();

        assertThat(actions(test.read())).isEqualTo(numbers(0, 30));
    }

    @Test
    void deletesByTheTimeThatASegmentWasClosedAndRecordsThat() throws IOException {
        test.with(JournalKeys.RETENTION_MAX_AGE, "12h");
        maintain();

        assertThat(actions(test.read())).isEqualTo(numbers(10, 30));
        assertThat(ofKind("lifecycle", test.read()))
                .map(record -> field(record, "counterfoil.details.through"))
                .containsExactly("14");
        Verification verification = test.verify(test.log());
        assertThat(verification.findings()).isEmpty();
        assertThat(verification.unchecked())
                .containsExactly(
                        "Retention has deleted records 1 to 14. What is left begins at 2026-03-03T10:00:00.000000Z.");
    }

    @Test
    void deletesBySizeButNeverTheOpenSegment() throws IOException {
        test.with(JournalKeys.RETENTION_MAX_BYTES, "1KiB");
        maintain();

        assertThat(actions(test.read())).isEqualTo(numbers(20, 30));
        assertThat(test.verify().findings()).isEmpty();
    }

    @Test
    void doesNotExcuseDeletingMore() throws IOException {
        test.with(JournalKeys.RETENTION_MAX_AGE, "12h");
        maintain();
        Files.delete(test.files().get(0));

        assertThat(test.verify().findings())
                .map(Finding::kind, Finding::detail)
                .containsExactly(tuple(FindingKind.MISSING, "records 15 to 28 should come before this line"));
    }

    @Test
    void verifiesAfterACrashBetweenTheRecordAndTheDeletion() throws IOException {
        Path second = test.files().get(1);
        byte[] content = Files.readAllBytes(second);
        test.with(JournalKeys.RETENTION_MAX_BYTES, "1KiB");
        maintain();
        Files.write(second, content);

        assertThat(test.verify().findings()).isEmpty();
    }

    @Test
    void keepsWhatASinkHasNotAcknowledgedAndSaysSoOnce() throws IOException {
        try (Journal journal =
                test.with(JournalKeys.RETENTION_MAX_BYTES, "1KiB").open()) {
            JournalStore.Cursor cursor = journal.cursor("kafka");
            for (int minute = 0; minute < 3; minute++) {
                journal.maintain();
                test.advance(Duration.ofMinutes(1));
            }
            assertThat(warnings.messages)
                    .singleElement()
                    .asString()
                    .contains("until they have been delivered to kafka");
            assertThat(actions(CursorTest.drain(cursor))).isEqualTo(numbers(0, 30));

            journal.maintain();
        }
        assertThat(actions(test.read())).isEqualTo(numbers(20, 30));
    }

    @Test
    void namesASinkThatIsNoLongerUsedAndTellsItWhenItReturns() throws IOException {
        try (Journal journal = test.open()) {
            assertThat(journal.cursor("kafka").read(1)).hasSize(1);
            journal.cursor("kafka").acknowledge();
        }
        test.with(JournalKeys.RETENTION_MAX_BYTES, "1KiB");
        maintain();
        assertThat(ofKind("lifecycle", test.read()))
                .map(record -> field(record, "counterfoil.details.unshipped"))
                .containsExactly("[\"kafka\"]");

        try (Journal journal = test.open()) {
            assertThat(actions(CursorTest.drain(journal.cursor("kafka")))).isEqualTo(numbers(20, 30));
        }
        assertThat(warnings.messages)
                .satisfiesExactly(
                        message -> assertThat(message).contains("never reached kafka"),
                        message -> assertThat(message).startsWith("Records 2 to 28 left the journal"));
    }

    @Test
    void takesASegmentsAgeFromWhatIsSignedAndNotFromItsName() throws IOException {
        for (Path file : test.files().subList(0, 2)) {
            Files.move(file, file.resolveSibling(file.getFileName().toString().replace("-2026", "-2019")));
        }
        test.with(JournalKeys.RETENTION_MAX_AGE, "365d");

        maintain();

        assertThat(actions(test.read())).isEqualTo(numbers(0, 30));
        assertThat(test.verify().findings()).map(Finding::kind).contains(FindingKind.FOREIGN);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void believesNoFirstLineThatWasBackdated(boolean relinked) throws IOException {
        backdate(test.files().get(1), relinked);
        test.with(JournalKeys.RETENTION_MAX_AGE, "365d");

        maintain();

        assertThat(actions(test.read())).isEqualTo(numbers(0, 30));
    }

    @Test
    void leavesProofIfItWentByAForgedLineThatLookedLikeAnOlderKeys() throws IOException {
        List<Path> files = test.files();
        byte[] genuine = Files.readAllBytes(files.get(1));
        try (Journal journal = test.with(JournalKeys.RETENTION_MAX_AGE, "365d").open()) {
            backdate(files.get(0), true);
            backdate(files.get(1), true);
            journal.maintain();
        }
        Files.write(files.get(1), genuine);

        assertThat(test.verify().findings())
                .map(Finding::detail)
                .containsExactly("retention went by a forged copy of record 15");
    }

    @Test
    void countsNoBytesThatTheWriterDidNotWrite() throws IOException {
        try (Journal journal =
                test.with(JournalKeys.RETENTION_MAX_BYTES, "64KiB").open()) {
            Files.write(test.files().get(1), new byte[1 << 17], APPEND);
            journal.maintain();
        }

        assertThat(actions(test.read())).isEqualTo(numbers(0, 30));
    }

    @Test
    void deletesWhatAnOlderKeySigned() throws IOException {
        test.changeKey().with(JournalKeys.RETENTION_MAX_AGE, "12h");

        maintain();

        assertThat(actions(test.read())).isEqualTo(numbers(10, 30));
        assertThat(test.verifyStrictly().findings()).isEmpty();
    }

    @Test
    void letsNoSizeLimitDeleteWhatIsYoungerThanTheMinimumAge() throws IOException {
        test.with(JournalKeys.RETENTION_MAX_BYTES, "1KiB").with(JournalKeys.RETENTION_MIN_AGE, "12h");
        try (Journal journal = test.open()) {
            for (int minute = 0; minute < 3; minute++) {
                journal.maintain();
                test.advance(Duration.ofMinutes(1));
            }
            assertThat(actions(test.read())).isEqualTo(numbers(10, 30));
            assertThat(warnings.messages)
                    .singleElement()
                    .asString()
                    .contains("until they are as old as counterfoil.journal.retention.min-age");
            assertThat(journal.isOverItsLimit()).isTrue();

            test.advance(Duration.ofHours(12));
            journal.maintain();
            assertThat(actions(test.read())).isEqualTo(numbers(20, 30));
            assertThat(journal.isOverItsLimit()).isFalse();
        }
    }

    @Test
    void refusesAMinimumAgeAboveTheMaximum() {
        test.with(JournalKeys.RETENTION_MAX_AGE, "30d").with(JournalKeys.RETENTION_MIN_AGE, "365d");

        assertThatThrownBy(test::open)
                .hasMessageContainingAll("min-age is \"365d\"", "no more than counterfoil.journal.retention.max-age");
    }

    private static void backdate(Path segment, boolean relinked) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(segment));
        String forged = lines.get(0).replaceFirst("2026-", "2019-");
        lines.set(0, relinked ? Forger.before(forged).relink(forged, false) : forged);
        Files.write(segment, lines);
    }

    private void maintain() throws IOException {
        try (Journal journal = test.open()) {
            journal.maintain();
        }
    }
}

package dev.counterfoil.internal.journal;

import static dev.counterfoil.internal.journal.TestJournal.actions;
import static dev.counterfoil.internal.journal.TestJournal.field;
import static dev.counterfoil.internal.journal.TestJournal.numbers;
import static dev.counterfoil.internal.journal.TestJournal.ofKind;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.cli.internal.verify.Finding;
import dev.counterfoil.cli.internal.verify.FindingKind;
import dev.counterfoil.internal.delivery.sink.JournalStore;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.files.JournalInUseException;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Deletes, moves and cuts a journal's files under its writer. */
class InterferenceTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    @TempDir
    Path home;

    private TestJournal test;

    @BeforeEach
    void create() throws IOException {
        test = new TestJournal(home).signed().with(JournalKeys.LOCK_TIMEOUT, "0");
    }

    @ParameterizedTest
    @EnumSource(value = FileFault.class, names = "TRUNCATE_SEGMENT", mode = EnumSource.Mode.EXCLUDE)
    void keepsEveryRecordHoldsTheLockAgainAndRecordsTheLoss(FileFault fault) throws IOException {
        try (Journal journal = test.open()) {
            JournalStore.Cursor cursor = journal.cursor("kafka");
            journal.append(records(0, 2), true);
            List<EncodedRecord> shipped = CursorTest.drain(cursor);
            journal.append(records(2, 3), true);

            fault.apply(test.directory, test.files().get(0), home.resolve("moved"));
            journal.append(records(3, 5), true);

            assertThat(actions(test.read())).isEqualTo(numbers(0, 5));
            assertThatThrownBy(test::open).isInstanceOf(JournalInUseException.class);
            shipped.addAll(CursorTest.drain(cursor));
            assertThat(actions(shipped)).isEqualTo(numbers(0, 5));
        }

        assertThat(warnings.messages).singleElement().asString().contains("while the journal was open");
        assertThat(test.verify(test.log()).findings()).isEmpty();
        assertThat(test.verifyStrictly().findings()).map(Finding::kind).containsExactly(FindingKind.LOSS);
    }

    @ParameterizedTest
    @EnumSource(value = FileFault.class, names = "DELETE_LOCK", mode = EnumSource.Mode.EXCLUDE)
    void confirmsNoRecordThatWentIntoAFileWhichLeftDuringTheWrite(FileFault fault) throws IOException {
        AtomicBoolean armed = new AtomicBoolean();
        SegmentWriter.Disk disk = file -> new RandomAccessFile(file.toFile(), "rw") {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                if (armed.getAndSet(false)) {
                    fault.apply(test.directory, file, home.resolve("moved"));
                }
                super.write(bytes, from, length);
            }
        };
        try (Journal journal = test.open(disk)) {
            armed.set(true);
            journal.append(records(0, 2), true);

            assertThat(Files.readString(test.files().get(1)))
                    .contains(Statement.LOSS, "\"action\":\"0\"", "\"action\":\"1\"");
        }
    }

    @Test
    void goesOnInANewSegmentAfterOneWasTruncated() throws IOException {
        try (Journal journal = test.open()) {
            journal.append(records(0, 2), true);
            FileFault.TRUNCATE_SEGMENT.apply(test.directory, test.files().get(0), home.resolve("moved"));
            journal.append(records(2, 3), true);
        }

        assertThat(actions(test.read())).containsExactly("2");
        assertThat(warnings.messages).singleElement().asString().contains("may be lost");
        assertThat(test.verify().findings()).map(Finding::kind).contains(FindingKind.MISSING);
    }

    @Test
    void saysHowMuchWentWithTheDirectoryEvenWhileIdle() throws IOException {
        try (Journal journal = test.smallSegments().open()) {
            journal.append(records(0, 10), true);
            journal.append(records(10, 11), true);
            TestJournal.delete(test.directory);
            journal.maintain();
        }

        assertThat(ofKind("lifecycle", test.read()))
                .map(loss -> field(loss, "counterfoil.details.oldest"))
                .containsExactly("13");
        assertThat(test.verify().findings())
                .map(Finding::detail)
                .containsExactly("records 1 to 12 should come before this line");
    }

    @Test
    void refusesRecordsWhileAndAfterAnotherWriterHasTakenTheDirectory() throws IOException {
        Journal first = test.open();
        TestJournal.delete(test.directory);
        try (Journal second = test.open()) {
            assertThatThrownBy(() -> first.append(records(0, 1), true)).isInstanceOf(JournalInUseException.class);
            second.append(records(1, 2), true);
        }

        assertThatThrownBy(() -> first.append(records(0, 1), true)).hasMessageStartingWith("Another writer has used");
        assertThatThrownBy(first::close).hasMessageStartingWith("Another writer has used");
        assertThat(actions(test.read())).containsExactly("1");
    }
}

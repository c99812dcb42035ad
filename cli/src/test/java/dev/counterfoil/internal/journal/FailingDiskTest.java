package dev.counterfoil.internal.journal;

import static dev.counterfoil.internal.journal.TestJournal.actions;
import static dev.counterfoil.internal.journal.TestJournal.numbers;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.internal.delivery.sink.JournalStore;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailingDiskTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    @TempDir
    Path home;

    private long room = Long.MAX_VALUE;
    private boolean readOnly;

    @Test
    void takesBackWhatTheOperatingSystemCutShortAndGoesOn() throws IOException {
        try (OtherProcess writer = new OtherProcess("ulimit -f 64", "overfill", home, "")) {
            assertThat(writer.readLine()).startsWith("Cannot write to the journal " + home);
            assertThat(writer.readLine()).isEqualTo("done");
        }

        TestJournal test = new TestJournal(home);
        assertThat(actions(test.read())).isEqualTo(numbers(0, 10));
        assertThat(test.verify().findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 400, 200_000})
    void reportsAFullDiskAndResumesWhenThereIsRoom(int bytesLeft) throws IOException {
        TestJournal test = new TestJournal(home);
        try (Journal journal = test.open(this::open)) {
            journal.append(records(0, 2), false);
            String before = Files.readString(test.files().get(0));
            room = bytesLeft;

            assertThatThrownBy(() -> journal.append(records(2, 1000), true)).hasMessageContaining("No space left");
            assertThat(test.files().get(0)).hasContent(before);

            room = Long.MAX_VALUE;
            journal.append(records(2, 1000), true);
        }
        assertThat(actions(test.read())).isEqualTo(numbers(0, 1000));
        assertThat(test.verify().findings()).isEmpty();
    }

    @Test
    void shipsNothingOfAFailedBatchThatItCannotTakeBackYet() throws IOException {
        TestJournal test = new TestJournal(home);
        try (Journal journal = test.open(this::open)) {
            JournalStore.Cursor cursor = journal.cursor("kafka");
            journal.append(records(0, 2), true);
            room = 2000;
            readOnly = true;
            assertThatThrownBy(() -> journal.append(records(100, 200), true)).isInstanceOf(IOException.class);
            assertThatThrownBy(() -> journal.append(records(100, 200), true)).hasMessageContaining("Read-only");
            assertThat(actions(cursor.read(1 << 20))).isEqualTo(numbers(0, 2));
            cursor.acknowledge();

            room = Long.MAX_VALUE;
            readOnly = false;
            journal.append(records(2, 4), true);
            assertThat(actions(cursor.read(1 << 20))).isEqualTo(numbers(2, 4));
        }
        assertThat(actions(test.read())).isEqualTo(numbers(0, 4));
        assertThat(test.verify().findings()).isEmpty();
    }

    @Test
    void logsNoCheckpointThatFailed() throws IOException {
        TestJournal test = new TestJournal(home).with(JournalKeys.CHECKPOINT_INTERVAL, "0");
        try (Journal journal = test.open(this::open)) {
            journal.append(records(0, 1), false);
            room = 100;
            assertThatThrownBy(journal::maintain).hasMessageContaining("No space left");
            assertThat(test.logged).hasSize(1);

            room = Long.MAX_VALUE;
            journal.maintain();
            assertThat(test.logged).hasSize(2);
        }
        assertThat(test.verify(test.log()).findings()).isEmpty();
    }

    @Test
    void leavesNoSegmentBehindWhenRotationFails() throws IOException {
        TestJournal test = new TestJournal(home).smallSegments();
        try (Journal journal = test.open(this::open)) {
            journal.append(records(0, 10), false);
            readOnly = true;
            assertThatThrownBy(() -> journal.append(records(10, 11), false)).hasMessageContaining("Read-only");
            assertThat(test.files()).hasSize(1);

            readOnly = false;
            journal.append(records(10, 11), false);
        }
        assertThat(actions(test.read())).isEqualTo(numbers(0, 11));
        assertThat(test.verify(test.log()).findings()).isEmpty();
    }

    @Test
    void givesUpTheLockWhenItCannotStartOrStop() throws IOException {
        TestJournal test = new TestJournal(home).with(JournalKeys.LOCK_TIMEOUT, "0");
        Journal journal = test.open(this::open);
        room = 0;
        assertThatThrownBy(journal::close).hasMessageContaining("No space left");
        assertThatThrownBy(() -> test.open(this::open))
                .hasMessageContainingAll("No space left", test.directory.toString());

        assertThat(test.write(records(0, 1)).verify().findings()).isEmpty();
    }

    private RandomAccessFile open(Path file) throws IOException {
        requireWritable();
        return new RandomAccessFile(file.toFile(), "rw") {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                int fits = (int) Math.min(length, room);
                super.write(bytes, from, fits);
                room -= fits;
                if (fits < length) {
                    throw new IOException("No space left on device");
                }
            }

            @Override
            public void setLength(long length) throws IOException {
                requireWritable();
                super.setLength(length);
            }
        };
    }

    private void requireWritable() throws IOException {
        if (readOnly) {
            throw new IOException("Read-only file system");
        }
    }
}

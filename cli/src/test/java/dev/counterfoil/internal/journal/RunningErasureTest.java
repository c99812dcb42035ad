package dev.counterfoil.internal.journal;

import static dev.counterfoil.internal.journal.TestJournal.actions;
import static dev.counterfoil.internal.journal.TestJournal.numbers;
import static dev.counterfoil.internal.journal.TestJournal.record;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.cli.internal.erase.Erasure;
import dev.counterfoil.cli.internal.erase.ErasureScope;
import dev.counterfoil.cli.internal.source.JournalEnd;
import dev.counterfoil.cli.internal.verify.Finding;
import dev.counterfoil.cli.internal.verify.FindingKind;
import dev.counterfoil.internal.delivery.sink.JournalStore;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.chain.Ranges;
import dev.counterfoil.internal.journal.erasure.ErasureRequest;
import dev.counterfoil.internal.journal.erasure.PendingErasure;
import dev.counterfoil.internal.journal.files.CheckpointRequest;
import dev.counterfoil.internal.journal.keys.SigningKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Erases from a journal that is being written. */
class RunningErasureTest {
    private static final ErasureScope ALICE = new ErasureScope.User("alice");

    @RegisterExtension
    final Warnings warnings = new Warnings();

    @TempDir
    Path home;

    private TestJournal test;

    @BeforeEach
    void create() throws IOException {
        test = new TestJournal(home).signed().smallSegments();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void erasesUpToTheOpenSegmentAndLosesNoRecordThatComesMeanwhile(boolean compressedAndEncrypted) throws Exception {
        if (compressedAndEncrypted) {
            test.encrypted().with(JournalKeys.COMPRESS, "true");
        }
        test.write(List.of(record("start", null, "r"))).write(records(0, 10));
        AtomicInteger written = new AtomicInteger(10);
        try (Journal journal = test.open()) {
            journal.append(List.of(record("end", "alice", "r")), false);
            FutureTask<Erasure.Summary> erasing = new FutureTask<>(() -> test.erase(ALICE));
            new Thread(erasing).start();
            await().pollInterval(Duration.ofMillis(5))
                    .atMost(Duration.ofMinutes(2))
                    .until(() -> {
                        journal.append(List.of(record("" + written.getAndIncrement())), true);
                        journal.maintain();
                        return erasing.isDone();
                    });

            assertThat(erasing.get().records()).isEqualTo(2);
            assertThat(PendingErasure.isAnnounced(test.directory)).isFalse();
        }

        assertThat(test.everyByte() + test.read()).doesNotContain("alice");
        assertThat(actions(test.read())).isEqualTo(numbers(0, written.get()));
        assertThat(test.verifyStrictly().findings()).isEmpty();
        assertThat(warnings.messages).isEmpty();
    }

    @Test
    void shipsATombstoneToASinkThatWasReadingTheSameSegment() throws Exception {
        try (Journal journal = test.open()) {
            JournalStore.Cursor cursor = journal.cursor("kafka");
            journal.append(List.of(record("0"), record("hers", "alice", null)), true);
            assertThat(cursor.read(1)).hasSize(1);
            cursor.acknowledge();

            TestJournal.whileMaintained(journal, () -> test.erase(ALICE));

            assertThat(actions(CursorTest.drain(cursor))).containsExactly("0");
        }
    }

    @Test
    void refusesARequestWithoutTheSignatureOrASecondTime(@TempDir Path elsewhere) throws Exception {
        try (Journal journal = test.open()) {
            journal.append(records(0, 2), true);
            CheckpointRequest.submit(test.directory);
            journal.maintain();
            Link through = JournalEnd.require(test.directory).statement().line().link();
            ErasureRequest request = new ErasureRequest(through, "user", null, Ranges.parse("2"), List.of(), null);

            for (SigningKey key :
                    Arrays.asList(null, new TestJournal(elsewhere).signed().signingKey())) {
                request.submit(test.directory, key);
                journal.maintain();
                assertThat(ErasureRequest.takeError(test.directory))
                        .get()
                        .asString()
                        .contains("not signed with the journal's key");
            }
            assertThat(actions(test.read())).containsExactly("0", "1");

            request.submit(test.directory, test.signingKey());
            journal.maintain();
            await().until(() -> !PendingErasure.isAnnounced(test.directory));
            request.submit(test.directory, test.signingKey());
            await().until(() -> {
                journal.maintain();
                return !ErasureRequest.isWaiting(test.directory);
            });
            assertThat(ErasureRequest.takeError(test.directory))
                    .get()
                    .asString()
                    .contains("since the records were chosen");
        }

        assertThat(actions(test.read())).containsExactly("1");
        assertThat(test.verifyStrictly().findings()).isEmpty();
    }

    @Test
    void recordsThatItChoseFromAnAlteredHistory() throws Exception {
        try (Journal journal = test.open()) {
            journal.append(List.of(record("his", "bobby", null)), true);
            Path file = test.files().get(0);
            Files.writeString(file, Files.readString(file).replace("bobby", "alice"));

            TestJournal.whileMaintained(journal, () -> test.erase(ALICE));
        }

        assertThat(test.verify().findings()).map(Finding::kind).contains(FindingKind.RECORDED);
    }

    @Test
    void listsNoRecordOnTheWordOfAFileThatWasSetAside() throws IOException {
        Path file = test.write(List.of(record("his", "bob", null))).files().get(0);
        Path copy = Files.createDirectory(test.directory.resolve("set-aside")).resolve("000000000000000002-kafka.json");
        Files.writeString(copy, Files.readAllLines(file).get(1).replace("bob", "alice"));

        assertThat(test.erase(ALICE)).isEqualTo(new Erasure.Summary(0, 0, 1, List.of()));
        assertThat(copy).doesNotExist();
    }
}

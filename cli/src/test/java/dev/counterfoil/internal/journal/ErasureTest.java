package dev.counterfoil.internal.journal;

import static dev.counterfoil.internal.journal.TestJournal.actions;
import static dev.counterfoil.internal.journal.TestJournal.field;
import static dev.counterfoil.internal.journal.TestJournal.numbers;
import static dev.counterfoil.internal.journal.TestJournal.ofKind;
import static dev.counterfoil.internal.journal.TestJournal.record;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.cli.internal.erase.Erasure;
import dev.counterfoil.cli.internal.erase.ErasureScope;
import dev.counterfoil.cli.internal.erase.OlderRecords;
import dev.counterfoil.cli.internal.verify.Verification;
import dev.counterfoil.internal.delivery.sink.JournalStore;
import dev.counterfoil.internal.journal.erasure.PendingErasure;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.keys.SigningKey;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErasureTest {
    private static final ErasureScope ALICE = new ErasureScope.User("alice");

    @RegisterExtension
    final Warnings warnings = new Warnings();

    @TempDir
    Path home;

    private TestJournal test;

    @BeforeEach
    void create() {
        test = new TestJournal(home).smallSegments();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void erasesAUsersRequestsAcrossSegmentsAndStillVerifies(boolean compressedAndEncrypted) throws IOException {
        if (compressedAndEncrypted) {
            test.encrypted().with(JournalKeys.COMPRESS, "true");
        }
        test.signed().write(List.of(record("start", null, "req-1"))).write(records(0, 10));
        test.write(
                List.of(record("call", null, "req-1"), record("end", "alice", "req-1"), record("10", "bob", "req-2")));
        try (Journal journal = test.open()) {
            journal.maintain();
            await().until(() -> test.files().get(0).toString().endsWith(".gz") == compressedAndEncrypted);
        }

        assertThat(test.erase(ALICE).records()).isEqualTo(3);

        assertThat(actions(test.write(records(11, 12)).read())).isEqualTo(numbers(0, 12));
        assertThat(test.everyByte() + test.read()).doesNotContain("alice", "req-1");
        assertThat(ofKind("erasure", test.read())).singleElement().asString().contains("\"count\":3", "\"signature\"");
        Verification verification = test.verify(test.log());
        assertThat(verification.findings()).isEmpty();
        assertThat(verification.chains().get(0).erased()).isEqualTo(3);
    }

    @Test
    void followsStartRecordsAndChildrenOfCallsOutsideARequest() throws IOException {
        test.write(List.of(
                record("s", "start", "", ",\"phase\":\"start\",\"end_id\":\"a\""),
                record("c", "grandchild", "", ",\"parent\":\"b\""),
                record("b", "child", "", ",\"parent\":\"a\""),
                record("a", "call", "\"user\":{\"name\":\"alice\"},", ",\"parent\":\"job\""),
                record("job", "job", "", "")));

        test.erase(ALICE);

        assertThat(actions(test.read())).containsExactly("job");
    }

    @Test
    void sparesAnotherUserWhoHasTheSameRequestId() throws IOException {
        test.write(List.of(record("hers", "alice", "r"), record("his", "bob", "r"), record("near", "alice2", null)));

        test.erase(ALICE);

        assertThat(actions(test.read())).containsExactly("his", "near");
    }

    @Test
    void erasesByRequestAndAgainLater() throws IOException {
        test.write(List.of(record("0", "alice", "r1"), record("1", "bob", "r1"), record("2", "alice", "r10")));

        test.erase(new ErasureScope.Request("r1"));
        assertThat(actions(test.read())).containsExactly("2");
        assertThat(test.erase(ALICE).records()).isEqualTo(1);
        assertThat(test.verify().findings()).isEmpty();
    }

    @Test
    void changesNothingInAPreviewOrWhenNothingMatches() throws IOException {
        try (Journal journal = test.open()) {
            journal.append(List.of(record("0"), record("hers", "alice", null)), true);
            List<Erasure.Match> matches = new ArrayList<>();
            Erasure.Summary summary =
                    new Erasure(test.directory, ALICE, List.of(), OlderRecords.NONE).preview(matches::add);

            assertThat(summary).isEqualTo(new Erasure.Summary(1, 1, 0, List.of()));
            assertThat(matches)
                    .map(Erasure.Match::file, Erasure.Match::line)
                    .containsExactly(tuple(test.files().get(0), 3L));
        }
        String before = test.everyByte();

        assertThat(test.erase(new ErasureScope.User("nobody")).records()).isZero();

        assertThat(test.everyByte()).isEqualTo(before).contains("alice");
    }

    @Test
    void leavesNothingThatConfirmsAGuess() throws IOException {
        EncodedRecord same = record("hers", "alice", null);
        List<String> salts = test.write(List.of(same, same)).read().subList(1, 3).stream()
                .map(ErasureTest::proof)
                .toList();

        test.erase(ALICE);

        assertThat(ofKind("erased", test.read()))
                .map(ErasureTest::proof)
                .hasSize(2)
                .doesNotHaveDuplicates();
        assertThat(test.everyByte()).doesNotContain(salts).doesNotContain(same.id());
    }

    @Test
    void reachesCopiesThatWereSetAsideEvenAfterRetention() throws IOException {
        test.write(List.of(record("hers", "alice", null), record("his", "bob", null)))
                .write(records(0, 10));
        try (Journal journal =
                test.with(JournalKeys.RETENTION_MAX_BYTES, "1KiB").open()) {
            JournalStore.Cursor cursor = journal.cursor("kafka");
            for (EncodedRecord record : cursor.read(1 << 20).subList(1, 3)) {
                cursor.setAside(record, "refused");
            }
            cursor.acknowledge();
            journal.maintain();
        }

        assertThat(test.erase(ALICE)).isEqualTo(new Erasure.Summary(1, 0, 1, List.of()));

        assertThat(test.everyByte()).doesNotContain("alice").contains("bob");
        assertThat(test.verify().findings()).isEmpty();
    }

    @Test
    void reachesATornLineAndNamesDamagedOnes() throws IOException {
        Path file = test.write(List.of(record("hers", "alice", null))).files().get(0);
        Files.writeString(file, "garbage\n" + Files.readAllLines(file).get(1).substring(0, 280), APPEND);

        assertThat(test.erase(ALICE).unreadable()).containsExactly(file + ":4");

        assertThat(test.everyByte()).doesNotContain("alice");
    }

    @Test
    void namesTheBrokenEndOfAClosedSegment() throws IOException {
        Path file = test.write(records(0, 10)).files().get(0);
        int lines = Files.readAllLines(file).size();
        Files.writeString(file, Files.readString(file).strip());

        assertThat(test.erase(ALICE).unreadable()).containsExactly(file + ":" + lines);
    }

    @Test
    void splitsALongListOverSeveralErasureRecords() throws IOException {
        try (Journal journal = test.open()) {
            journal.append(
                    IntStream.range(0, 4100)
                            .mapToObj(i -> record("a", i % 2 == 0 ? "alice" : "bob", null))
                            .toList(),
                    false);
        }

        test.erase(ALICE);

        assertThat(ofKind("erasure", test.read()))
                .map(record -> field(record, "counterfoil.details.count"))
                .containsExactly("2000", "50");
        assertThat(test.verify().findings()).isEmpty();
    }

    @Test
    void isWholeOrNothingWhereverItIsKilled(@TempDir Path copies) throws IOException {
        test.write(
                IntStream.range(0, 12).mapToObj(i -> record("a", "alice", null)).toList());
        List<Path> before = test.files();
        TestJournal.copy(home, copies.resolve("before"));
        test.erase(ALICE);
        Segment recording = Segment.list(test.directory).get(before.size());

        // At -1 the marker is written and the erasure is not committed. From 0 on, so many segments are rewritten.
        for (int rewritten = -1; rewritten <= before.size(); rewritten++) {
            TestJournal.copy(copies.resolve("before"), copies.resolve("" + rewritten));
            TestJournal killed = new TestJournal(copies.resolve("" + rewritten));
            PendingErasure.announce(new Segment(killed.directory, recording.first(), recording.opened()), List.of());
            List<Path> inPlace = new ArrayList<>(before.subList(0, Math.max(0, rewritten)));
            if (rewritten >= 0) {
                inPlace.add(recording.plainFile());
            }
            for (Path file : inPlace) {
                Files.copy(file, killed.directory.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
            int left = rewritten < 0 ? 12 : 0;

            assertThat(actions(killed.read())).hasSize(left);
            assertThat(killed.verify().findings()).isEmpty();

            try (Journal journal = killed.open()) {
                journal.maintain();
                await().until(() -> !PendingErasure.isAnnounced(killed.directory));
            }
            assertThat(killed.everyByte().split("alice", -1)).hasSize(left + 1);
            assertThat(killed.verify().findings()).isEmpty();
        }
    }

    @Test
    void finishesAnErasureThatTheFirstReleaseLeftStaged() throws IOException {
        Path file = test.write(List.of(record("hers", "alice", null))).files().get(0);
        byte[] original = Files.readAllBytes(file);
        test.erase(ALICE);
        List<Path> files = test.files();
        Path staged = Files.createDirectory(test.directory.resolve("erasure"));
        for (Path each : files) {
            Files.move(each, staged.resolve(each.getFileName()));
        }
        Files.write(file, original);

        assertThat(test.verify().findings()).isEmpty();
        assertThat(test.write(List.of()).everyByte()).doesNotContain("alice");
        assertThat(staged).doesNotExist();
    }

    @Test
    void isRefusedWithoutTheJournalsOwnKeys(@TempDir Path elsewhere) throws IOException {
        test.signed().encrypted().write(List.of(record("hers", "alice", null)));
        String before = test.everyByte();

        SigningKey other = new TestJournal(elsewhere).signed().signingKey();

        assertThatThrownBy(() -> test.erase(ALICE, test.encryptionKeys(), null))
                .hasMessageEndingWith("erasing needs its signing key");
        assertThatThrownBy(() -> test.erase(ALICE, test.encryptionKeys(), other))
                .hasMessageEndingWith("is signed with another key");
        assertThatThrownBy(() -> test.erase(ALICE, List.of(), test.signingKey()))
                .hasMessageEndingWith("no encryption key was given");
        assertThat(test.everyByte()).isEqualTo(before);
    }

    @Test
    void leavesADirectoryThatIsNoJournalAlone() {
        assertThatThrownBy(() -> new Erasure(home, ALICE, List.of(), OlderRecords.NONE)
                        .apply(null, null, test.clock, test.logged::add))
                .hasMessageContaining("is not a journal");
        assertThat(home).isEmptyDirectory();
    }

    private static String proof(EncodedRecord record) {
        String hash = field(record, "event.hash");
        return hash.substring(hash.lastIndexOf('.') + 2);
    }
}

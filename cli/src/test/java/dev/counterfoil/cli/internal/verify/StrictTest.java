package dev.counterfoil.cli.internal.verify;

import static dev.counterfoil.internal.journal.TestJournal.field;
import static dev.counterfoil.internal.journal.TestJournal.ofKind;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.counterfoil.cli.internal.keys.PublicKeys;
import dev.counterfoil.internal.journal.Journal;
import dev.counterfoil.internal.journal.JournalKeys;
import dev.counterfoil.internal.journal.TestJournal;
import dev.counterfoil.internal.journal.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrictTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    @TempDir
    Path home;

    private TestJournal test;

    @BeforeEach
    void create() throws IOException {
        test = new TestJournal(home).signed();
    }

    @Test
    void needsTheKeyAndACheckpoint() throws IOException {
        test.write(records(0, 2));
        Expectations keyless =
                new Expectations(PublicKeys.NONE, List.of(test.log()), true, Set.of(), List.of(), null, test.clock);

        assertThat(test.verifyStrictly().result()).isEqualTo(Verification.Result.INTACT);
        assertThat(TestJournal.verify(keyless, test.directory).findings())
                .singleElement()
                .asString()
                .contains("No public key");
        assertThat(TestJournal.verify(test.expecting(true, List.of()), test.directory)
                        .findings())
                .singleElement()
                .asString()
                .contains("No outside checkpoint");
    }

    @ParameterizedTest
    @ValueSource(strings = {"$1,\n    $2", "$2,$1", "$1.0,$2"})
    void takesAReformattedCheckpointForWhatItWas(String form) throws IOException {
        test.write(records(0, 2));
        String reformatted = Files.readString(test.log())
                .replaceAll("(\"sequence\":[0-9]+),(\"hash\":\"[^\"]+\")", form)
                .replace("\":", "\": ");
        Path kept = Files.writeString(home.resolve("kept"), reformatted);
        Path other = Files.writeString(
                home.resolve("other"), reformatted.replaceAll("\\.\\w{64}\\.s", "." + "0".repeat(64) + ".s"));

        assertThat(TestJournal.verify(test.expecting(true, List.of(kept)), test.directory)
                        .result())
                .isEqualTo(Verification.Result.INTACT);
        assertThat(test.verify(other).intact()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void tellsACrashFromDamageAndAcceptsItByOneNameBeforeAndAfterTheRestart(int unsigned) throws IOException {
        Verification crashed = test.write(records(0, unsigned)).crash().verifyStrictly();
        String name = "crash:" + crashed.chains().get(0).journal() + ":1";

        assertThat(crashed.result()).isEqualTo(Verification.Result.UNPROVEN);
        assertThat(crashed.findings())
                .map(Finding::kind, Finding::name)
                .containsExactly(tuple(FindingKind.CRASH, name));
        assertThat(test.verifyStrictly(name).intact()).isTrue();

        test.write(records(3, 4));
        assertThat(test.verify(test.log()).intact()).isTrue();
        assertThat(test.verifyStrictly().findings()).map(Finding::name).containsExactly(name);
        assertThat(test.verifyStrictly(name).accepted()).map(Finding::name).containsExactly(name);
        assertThat(test.write(records(4, 5)).crash().verifyStrictly(name).findings())
                .map(Finding::kind)
                .containsExactly(FindingKind.CRASH);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stripped", "dropped", "replaced stop"})
    void warnsAtStartUpAndFailsEvenWithOnlyTheLogSinceThen(String edit) throws IOException {
        Path file = test.write(records(0, 2)).write(records(2, 4)).files().get(0);
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        switch (edit) {
            case "stripped" -> lines.replaceAll(Forger::unsigned);
            case "dropped" -> lines.subList(1, lines.size()).removeIf(line -> line.contains("occasion"));
            default -> lines.set(lines.size() - 1, lines.get(1));
        }
        Forger forger = new Forger();
        lines.replaceAll(line -> forger.relink(line, true));
        Files.write(file, lines);
        test.logged.clear();

        test.write(records(4, 5));

        assertThat(warnings.messages).singleElement().asString().containsAnyOf("cannot be checked", "Nothing vouches");
        assertThat(ofKind("lifecycle", test.read())).hasSize(1);
        assertThat(test.verifyStrictly().intact()).isFalse();
        Path text = Files.write(
                home.resolve("text.log"),
                test.logged.stream().map(record -> field(record, "message")).toList());
        assertThat(TestJournal.verify(test.expecting(true, List.of(text)), test.directory)
                        .intact())
                .isFalse();
    }

    @Test
    void passesTheTimeBeforeTheFirstKeyWithTheLogOfThatTime(@TempDir Path other) throws IOException {
        TestJournal late = new TestJournal(other).write(records(0, 2)).signed().write(records(2, 4));

        assertThat(late.verifyStrictly().findings()).isEmpty();
    }

    @Test
    void reportsDamageThatAWriterSawEvenAfterItIsRepaired() throws IOException {
        Path file = test.write(records(0, 2)).files().get(0);
        String genuine = Files.readString(file);
        Files.writeString(file, genuine.replace("\"action\":\"0\"", "\"action\":\"x\""));
        test.write(List.of());
        Files.writeString(file, genuine);

        assertThat(test.verify().findings()).map(Finding::kind).containsExactly(FindingKind.RECORDED);
    }

    @Test
    void warnsOnceOfDamageInAnOlderSegment() throws IOException {
        Path file = test.smallSegments().write(records(0, 20)).files().get(1);
        Files.writeString(file, Files.readString(file).replace("\"kind\":\"call\"", "\"kind\":\"http\""));

        test.write(List.of()).write(List.of());

        assertThat(warnings.messages).singleElement().asString().contains("damaged at line 2 of " + file.getFileName());
    }

    @Test
    void findsAJournalThatWasSwappedForAnotherNodes(@TempDir Path elsewhere) throws IOException {
        TestJournal other = new TestJournal(elsewhere)
                .with(JournalKeys.SIGNING_KEY, home.resolve("signing.pem").toString())
                .write(records(0, 2));
        TestJournal.delete(test.write(records(0, 2)).directory);
        TestJournal.copy(other.directory, test.directory);

        assertThat(test.write(records(2, 3)).verify(test.log()).findings())
                .map(Finding::kind)
                .containsExactly(FindingKind.ABSENT);
        Path text = Files.write(
                home.resolve("text.log"),
                test.logged.stream().map(record -> field(record, "message")).toList());
        assertThat(test.verify(text).findings()).map(Finding::kind).containsExactly(FindingKind.ABSENT);
    }

    @Test
    void onlyRemarksOnAnotherNodesCheckpointsUnlessItIsStrict(@TempDir Path elsewhere) throws IOException {
        test.write(records(0, 2)).logged.addAll(new TestJournal(elsewhere).write(records(0, 2)).logged);

        assertThat(test.verify(test.log()).intact()).isTrue();
        assertThat(test.verifyStrictly().findings())
                .singleElement()
                .asString()
                .contains("has outside checkpoints but is not there");
    }

    @Test
    void hasARunningWriterSignWhatItHasWritten() throws Exception {
        try (Journal journal = test.open()) {
            journal.append(records(0, 3), false);

            Verification running = TestJournal.whileMaintained(journal, test::verifyStrictly);

            assertThat(running.findings()).isEmpty();
            assertThat(running.chains())
                    .map(Verification.Chain::ending, Verification.Chain::signedThrough)
                    .containsExactly(tuple(Verification.Ending.RUNNING, 5L));
        }
    }

    @Test
    void reportsSilencesWithTheirCausesButNotIdleTime() throws IOException {
        try (Journal journal = test.open()) {
            for (int minute = 0; minute < 5; minute++) {
                test.advance(Duration.ofMinutes(1));
                journal.maintain();
            }
            test.advance(Duration.ofMinutes(20));
            journal.maintain();
        }
        test.advance(Duration.ofHours(1));
        test.write(List.of()).crash().advance(Duration.ofHours(2));
        test.write(List.of());
        Expectations strictOnTime = new Expectations(
                test.publicKeys(), List.of(), false, Set.of(), List.of(), Duration.ofMinutes(90), test.clock);

        assertThat(test.verify().chains().get(0).silences())
                .map(silence -> Duration.between(silence.from(), silence.to()).toMinutes(), Verification.Silence::cause)
                .containsExactly(tuple(20L, "unexplained"), tuple(60L, "stopped"), tuple(120L, "crashed"));
        assertThat(test.verify().intact()).isTrue();
        assertThat(TestJournal.verify(strictOnTime, test.directory).findings())
                .map(Finding::kind)
                .containsExactly(FindingKind.SILENCE);
    }
}

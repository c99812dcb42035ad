package dev.counterfoil.cli.internal.command;

import static dev.counterfoil.internal.journal.TestJournal.record;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.cli.internal.erase.Erasure;
import dev.counterfoil.cli.internal.erase.ErasureScope;
import dev.counterfoil.cli.internal.erase.OlderRecords;
import dev.counterfoil.cli.internal.export.ExportFormat;
import dev.counterfoil.cli.internal.verify.Expectations;
import dev.counterfoil.cli.internal.verify.ExportVerifier;
import dev.counterfoil.cli.internal.verify.Forger;
import dev.counterfoil.internal.journal.Journal;
import dev.counterfoil.internal.journal.TestJournal;
import dev.counterfoil.internal.journal.Warnings;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    @TempDir
    Path home;

    private TestJournal test;

    private Path export;

    @BeforeEach
    void create() throws IOException {
        test = new TestJournal(home).signed().smallSegments();
        export = home.resolve("export.jsonl");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void holdsOneUsersRecordsAndNothingOfOthersAndVerifiesWithoutTheJournal(boolean encrypted) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("--user", "alice"));
        if (encrypted) {
            test.encrypted();
            arguments.addAll(List.of("--encryption-key", home.resolve("encryption.key")));
        }
        test.write(traffic(20)).write(List.of(record("hers too", "carol", null)));
        new Erasure(test.directory, new ErasureScope.User("carol"), test.encryptionKeys(), OlderRecords.NONE)
                .apply(test.signingKey(), "carol's ticket", test.clock, test.logged::add);
        List<String> hers = test.read().stream()
                .map(EncodedRecord::json)
                .filter(line -> line.contains("alice"))
                .toList();

        assertThat(export(arguments.toArray()).err()).isEqualTo("Wrote " + export + " with 7 records.\n");
        TestJournal.delete(test.directory);

        assertThat(Files.readAllLines(export))
                .filteredOn(line -> JsonValue.parse(line).child("event").isPresent())
                .isEqualTo(hers);
        assertThat(export).content().doesNotContain("bob", "carol");
        assertThat(Run.of("search", export, "--user", "alice", "-o", "json").ids())
                .hasSize(7);
        Run verified = verify("--strict");
        assertThat(verified.out())
                .contains("cannot prove that no matching record was left out")
                .endsWith("Intact: 7 records, with valid signatures.\n");
        assertThat(verified.status()).isZero();
    }

    @Test
    void holdsOneDayWithTheJournalsOwnRecords() throws IOException {
        for (int day = 0; day < 3; day++) {
            test.write(List.of(EncodedRecord.parse(record("" + day).json().replace("03-01", "03-0" + (day + 1)))))
                    .advance(Duration.ofDays(1));
        }

        export("--since", "2026-03-02", "--until", "2026-03-03");

        assertThat(Run.of("search", export, "--kind", "call", "-o", "json").values("event.action"))
                .containsExactly("1");
        assertThat(verify("--strict").status()).isZero();
    }

    @Test
    void failsOnAChangeToAnyByteOrLine() throws IOException {
        test.write(traffic(3));
        export("--user", "alice");
        byte[] original = Files.readAllBytes(export);
        List<String> lines = Files.readAllLines(export);
        Expectations expectations = test.expecting(false, List.of());

        for (int at = ExportFormat.HEADER.length(); at < original.length; at++) {
            byte[] changed = original.clone();
            changed[at] ^= (byte) (1 << (at % 8));
            assertThat(ExportVerifier.verify("export", new ByteArrayInputStream(changed), expectations)
                            .intact())
                    .as("byte %d", at)
                    .isFalse();
        }
        for (int at = 0; at < lines.size(); at++) {
            int line = at;
            for (Consumer<List<String>> edit : List.<Consumer<List<String>>>of(
                    all -> all.remove(line),
                    all -> all.add(line, all.get(line)),
                    all -> all.add(line + 1, ""),
                    all -> all.set(line, " " + all.get(line)))) {
                List<String> changed = new ArrayList<>(lines);
                edit.accept(changed);
                Files.write(export, changed);
                assertThat(verify().status()).as("line %d", line).isEqualTo(1);
            }
        }
        Files.write(
                export, lines.stream().filter(line -> line.startsWith("{\"@")).toList());
        assertThat(verify().out()).contains("no record is signed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"altered", "unsigned", "no statement", "smuggled"})
    void failsWhenAForgerComputesItsHashesAnew(String forgery) throws IOException {
        test.write(List.of(record("0", "alice", null)));
        export("--user", "alice");
        List<String> lines = new ArrayList<>(Files.readAllLines(export).subList(0, 4));
        Forger forger = new Forger();
        forger.relink(test.logged.get(0).json(), false);
        String stop = test.logged.get(1).json();
        if (forgery.equals("smuggled")) {
            lines.set(1, lines.get(1).replace("}}", "},\"user\":{\"name\":\"alice\"}}"));
        } else {
            lines.set(2, forger.relink(lines.get(2).replace("\"action\":\"0", "\"action\":\"x"), false));
            String statement = forger.relink(forgery.equals("unsigned") ? Forger.unsigned(stop) : stop, true);
            lines.set(3, "{\"proof\":{\"statement\":\"" + statement.replace("\"", "\\\"") + "\"}}");
        }
        String text = Run.text(forgery.equals("no statement") ? lines.subList(0, 3) : lines);
        MessageDigest content = ExportFormat.newDigest();
        content.update(text.getBytes(UTF_8));
        Files.writeString(export, text + new String(ExportFormat.trailer(1, content), UTF_8) + "\n");

        assertThat(verify().out()).contains("DAMAGED").doesNotContain("not as it was written");
    }

    @Test
    void leavesOutWhatACrashLeftUnsignedAndLaterSaysWhoSignedIt() throws IOException {
        test.write(traffic(1)).crash();
        Run crashed = export("--user", "alice");
        assertThat(crashed.status()).isEqualTo(1);
        assertThat(crashed.err()).contains("Left out: 1 matching record");

        test.write(List.of());
        assertThat(export("--user", "alice").status()).isZero();
        assertThat(verify().out()).contains("A later run of the application signed record 2", "Intact");
        assertThat(verify("--strict").out()).contains(": crash: ", "UNPROVEN");
    }

    @Test
    void hasARunningWriterSignTheNewestRecords() throws Exception {
        try (Journal journal = test.open()) {
            journal.append(traffic(1), false);
            TestJournal.whileMaintained(journal, () -> export("--user", "alice"));
        }

        assertThat(verify("--strict").out()).contains("Intact: 1 record,");
    }

    @Test
    void writesNoFileThatWouldNotVerifyOrWouldPassForASegment() throws IOException {
        Path file = test.write(traffic(3)).files().get(0);
        Files.writeString(file, Files.readString(file).replace("bob", "eve"));

        assertThat(export("--user", "alice").err()).contains(":3 is damaged");
        assertThat(export).doesNotExist();
        assertThat(Run.of("export", test.directory, "--out", test.directory.resolve("x.jsonl"))
                        .status())
                .isEqualTo(2);
    }

    private static List<EncodedRecord> traffic(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> record("" + i, i % 3 == 0 ? "alice" : "bob", null))
                .toList();
    }

    private Run export(Object... filters) {
        return Run.of(Stream.concat(Stream.of("export", test.directory, "--out", export), Stream.of(filters))
                .toArray());
    }

    private Run verify(Object... options) {
        return Run.of(Stream.concat(
                        Stream.of("verify", export, "--public-key", home.resolve("public.pem")), Stream.of(options))
                .toArray());
    }
}

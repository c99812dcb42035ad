package dev.counterfoil.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalCommandsTest {
    @TempDir
    Path folder;

    private Path privateKey;
    private Path publicKey;
    private Path journal;
    private Path segment;

    @BeforeEach
    void writeASignedJournal() throws IOException {
        assertThat(Run.of("keygen", folder.resolve("keys")).status()).isZero();
        privateKey = folder.resolve("keys/signing.key");
        publicKey = folder.resolve("keys/signing.pub");
        journal = write("node-1");
        segment = Journals.files(journal).get(0);
    }

    @Test
    void keygenKeepsKeysPrivateAndNeverOverwritesOne() throws IOException {
        String key = Files.readString(privateKey);

        Run again = Run.of("keygen", folder.resolve("keys"));

        assertThat(again.status()).isEqualTo(2);
        assertThat(again.err()).contains("already exists");
        assertThat(privateKey).hasContent(key);
        assertThat(Files.getPosixFilePermissions(privateKey)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void verifyAcceptsAnIntactJournalAndSaysWhatItCouldNotCheck() {
        Run signed = Run.of("verify", journal, "--public-key", publicKey);
        Run keyless = Run.of("verify", journal);

        assertThat(signed.status()).isZero();
        assertThat(signed.out()).endsWith("Intact: 5 records, with valid signatures.\n");
        assertThat(signed.err()).isEmpty();
        assertThat(keyless.status()).isZero();
        assertThat(keyless.out()).containsPattern("Not checked: .*key").endsWith("going by their hashes.\n");
    }

    @Test
    void verifyNamesTheSegmentLineAndKindOfDamage() throws IOException {
        Files.writeString(segment, Files.readString(segment).replace("bob", "eve"));

        Run run = Run.of("verify", journal, "--public-key", publicKey);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).startsWith(segment.getFileName() + ":4: altered:").contains("DAMAGED: 1 finding");
    }

    @Test
    void verifyFindsACutTailAgainstAnOutsideCheckpoint() throws IOException {
        List<String> lines = Files.readAllLines(segment);
        Path checkpoint = Run.file(folder.resolve("app.log"), "INFO " + lines.get(lines.size() - 1));
        Files.write(segment, lines.subList(0, 2));

        Run run = Run.of("verify", journal, "--public-key", publicKey, "--checkpoint", checkpoint);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains(": cut: ");
        assertThat(Run.of("verify", journal, "--public-key", publicKey).out())
                .endsWith("Intact: 2 records, with valid signatures for all but the newest 1.\n");
    }

    @Test
    void verifyKeepsAWrongCallApartFromDamage() {
        assertThat(List.of(
                        Run.of("verify"),
                        Run.of("verify", folder.resolve("missing")),
                        Run.of("verify", folder.resolve("keys")),
                        Run.of("verify", publicKey),
                        Run.of("verify", journal, segment),
                        Run.of("verify", journal, "--public-key", privateKey),
                        Run.of("verify", journal, "--checkpoint", folder.resolve("missing"))))
                .allMatch(run ->
                        run.status() == 2 && run.out().isEmpty() && run.err().startsWith("counterfoil: "));
    }

    @Test
    void verifyGivesAResultForEachOfSeveralNodesAndNamesOneThatIsAbsent() throws IOException {
        Path second = write("node-2");
        Files.writeString(segment, Files.readString(segment).replace("bob", "eve"));

        Run run = Run.of(
                "verify",
                journal,
                second,
                write("node-3"),
                "--public-key",
                publicKey,
                "--expect-node",
                "node-2,shop/node-3,node-4",
                "--output",
                "json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(Stream.of(
                                "version",
                                "result",
                                "nodes.0.node",
                                "nodes.0.result",
                                "nodes.0.findings.0.kind",
                                "nodes.0.findings.0.line",
                                "nodes.1.result",
                                "nodes.1.ending",
                                "nodes.2.signed_through",
                                "findings.0.detail",
                                "findings.1")
                        .flatMap(path -> run.values(path).stream()))
                .containsExactly(
                        "1",
                        "damaged",
                        "shop/node-1",
                        "damaged",
                        "altered",
                        "4",
                        "intact",
                        "stopped",
                        "5",
                        "no journal is from node-4");
    }

    @Test
    void verifyStrictlyNamesACrashThatTheOperatorCanThenAccept() throws IOException {
        List<String> lines = Files.readAllLines(segment);
        Path log = Run.file(folder.resolve("app.log"), lines.get(0));
        Files.write(segment, lines.subList(0, 3));

        Run strict = Run.of("verify", journal, "--strict", "--public-key", publicKey, "--checkpoint", log);
        String name = strict.out().replaceFirst("(?s).*?\\[(crash:.*?)].*", "$1");
        Run accepted =
                Run.of("verify", journal, "--strict", "--public-key", publicKey, "--checkpoint", log, "--accept", name);

        assertThat(strict.status()).isEqualTo(1);
        assertThat(strict.out())
                .contains("--accept")
                .endsWith("UNPROVEN: 1 finding in 3 records, but no damage shows.\n");
        assertThat(accepted.status()).isZero();
        assertThat(accepted.out()).contains("Accepted: ");
    }

    @Test
    void eraseRecordsItsReasonAndPrintsACheckpointThatShowsARollback() throws IOException {
        byte[] before = Files.readAllBytes(segment);
        Run run = Run.of(
                "erase", journal, "--user=alice", "--reason", "Ticket \"7\"", "--signing-key", privateKey, "--yes");
        Path kept = Run.file(folder.resolve("erase.log"), run.out());

        assertThat(Run.of("search", journal, "-o", "json").values("counterfoil.details.reason"))
                .containsExactly("Ticket \"7\"");
        Files.delete(Journals.files(journal).get(1));
        Files.write(segment, before);
        assertThat(Run.of("verify", journal, "--checkpoint", kept).out()).contains(": cut: ");
    }

    @Test
    void verifyShowsProgressOnATerminal() {
        assertThat(Run.onTerminal(Map.of(), "verify", journal).err())
                .contains("Verifying: 100%")
                .endsWith(" \r");
    }

    @Test
    void verifyNamesTheNodeWithAHoleInATopicsDump() throws IOException {
        List<String> second = Files.readAllLines(Journals.files(write("node-2")).get(0));
        List<String> dump = new ArrayList<>(Files.readAllLines(segment));
        dump.addAll(second);
        dump.addAll(second);
        Collections.shuffle(dump, new Random(1));
        Path whole = Files.write(folder.resolve("dump"), dump);
        dump.removeAll(List.of(second.get(2)));

        Run holed = Run.on(dump, "verify", "-", "--public-key", publicKey);

        assertThat(Run.of("verify", whole, "--public-key", publicKey).out()).contains("Intact: 10 records");
        assertThat(holed.status()).isEqualTo(1);
        assertThat(holed.out()).containsPattern("missing: .*shop/node-2.*lacks record 3");

        assertThat(holed.out().lines().filter(line -> line.endsWith(", DAMAGED")))
                .singleElement()
                .asString()
                .contains("shop/node-2");
    }

    @Test
    void eraseDoesNotReportSuccessWhileADamagedLineStays() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(segment));
        lines.add(1, "{\"user\":{\"name\":\"alice\"");
        Files.write(segment, lines);

        Run run = Run.of("erase", journal, "--user", "alice");

        assertThat(run.err()).contains(":2: this damaged line stays");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void reportSaysWhenItHasNoUseForAKey() {
        Run run = Run.of("report", segment, "--public-key", publicKey, "--out", folder.resolve("page.html"));

        assertThat(run.err()).contains(segment + " is not verified");
    }

    @Test
    void eraseOnlyListsUnlessItIsToldYes() throws IOException {
        String before = Files.readString(segment);

        Run run = Run.of("erase", journal, "--user", "alice");

        assertThat(run.out())
                .contains("Orders.place", "POST /orders", "Would erase 2 records in 1 segment. Add --yes")
                .doesNotContain("bob");
        assertThat(segment).hasContent(before);
    }

    @Test
    void eraseByUserSaysWhatItDoesNotReach() {
        assertThat(Run.of("erase", journal, "--user", "alice").err())
                .contains("such as a failed login, stay", "--text");
        assertThat(Run.of("erase", journal, "--request", "a").err()).isEmpty();
    }

    @Test
    void eraseLeavesAJournalThatStillVerifies() {
        Run run = Run.of("erase", journal, "--request", "a", "--signing-key", privateKey, "--yes");

        assertThat(run.out()).startsWith("Erased 2 records in 1 segment.");
        assertThat(Run.of("search", journal, "-o", "json").values("user.name")).containsExactly("bob");
        assertThat(Run.of("verify", journal, "--public-key", publicKey).out()).contains(", 2 erased", "Intact");
        assertThat(Run.of("stats", journal).out()).contains("Erased: 2 records");
    }

    @Test
    void eraseRefusesWhatItCannotDoSafely() throws IOException {
        assertThat(Run.of("erase", journal, "--yes").status()).isEqualTo(2);
        assertThat(Run.of("erase", journal, "--user=", "--yes").status()).isEqualTo(2);
        assertThat(Run.of("erase", journal, "--user=alice", "--request=a").status())
                .isEqualTo(2);
        assertThat(Run.of("erase", journal, "--user=alice", "--yes").err()).contains("needs its signing key");
        assertThat(Run.of("erase", journal, "--user=alice", "--reason", "x".repeat(501))
                        .err())
                .contains("more than 500");
        assertThat(segment).content().contains("alice");
    }

    private Path write(String node) throws IOException {
        RecordBuilder alices = RecordBuilder.http("a", "POST", "/orders", 201).with("user.name", "alice");
        RecordBuilder bobs = RecordBuilder.http("b", "GET", "/", 200).with("user.name", "bob");
        return Journals.write(
                folder.resolve(node),
                Map.of("signing-key", privateKey.toString()),
                List.of(RecordBuilder.call("place", "Orders.place", alices), alices, bobs));
    }
}

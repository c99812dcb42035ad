package dev.counterfoil.cli.internal.verify;

import static dev.counterfoil.internal.journal.TestJournal.record;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.counterfoil.cli.internal.erase.ErasureScope;
import dev.counterfoil.cli.internal.keys.PublicKeys;
import dev.counterfoil.internal.journal.JournalKeys;
import dev.counterfoil.internal.journal.TestJournal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DumpVerifierTest {
    @TempDir
    Path home;

    private final List<String> dump = new ArrayList<>();
    private TestJournal east;
    private TestJournal west;

    @BeforeEach
    void shipTwoNodes() throws IOException {
        east = new TestJournal(home.resolve("east")).signed().write(records(0, 100));
        west = new TestJournal(home.resolve("west")).signed().encrypted().write(records(100, 200));
        ship(east);
        ship(west);
    }

    @Test
    void acceptsRecordsOutOfOrderRepeatedAndBehindAKey() throws IOException {
        dump.addAll(dump.stream()
                .limit(150)
                .map(line -> "request-1\t" + line + "\r")
                .toList());
        dump.add("Processed a total of 354 messages");

        Verification verification = verify(east.log(), west.log());

        assertThat(verification.findings()).isEmpty();
        assertThat(verification.chains())
                .map(Verification.Chain::node, Verification.Chain::records, Verification.Chain::signedThrough)
                .containsExactlyInAnyOrder(tuple("shop/east", 102L, 102L), tuple("shop/west", 102L, 102L));
        assertThat(verification.unchecked())
                .containsExactly("Lines without a journal's record were passed over: 1."
                        + " An application's log is no dump: verify its journal, with the log as a checkpoint.");
    }

    @Test
    void namesTheNodeWithAHole() throws IOException {
        dump.subList(150, 153).clear();

        Verification verification = verify();

        assertThat(verification.findings())
                .singleElement()
                .asString()
                .contains("missing: node shop/west", "the dump lacks records 49 to 51");
        assertThat(verification.chains())
                .map(Verification.Chain::node, Verification.Chain::intact)
                .containsExactlyInAnyOrder(tuple("shop/east", true), tuple("shop/west", false));
    }

    @Test
    void pointsAtTheAlteredOneOfTwoCopies() throws IOException {
        String altered = dump.get(110).replace("\"action\":\"107\"", "\"action\":\"x\"");
        dump.add(altered);

        assertThat(verify().findings()).singleElement().satisfies(finding -> {
            assertThat(finding.toString()).contains("altered: node shop/west", "record 9 does not match its hash");
            assertThat(finding.line()).isEqualTo(dump.indexOf(altered) + 1);
        });
    }

    @Test
    void catchesAChainComputedAnew() throws IOException {
        Forger forger = new Forger();
        dump.subList(0, 102)
                .replaceAll(line -> forger.relink(line.replace("\"action\":\"7\"", "\"action\":\"x\""), true));

        assertThat(verify().findings()).singleElement().asString().contains("signature: node shop/east");
    }

    @Test
    void takesATombstoneBesideItsRecordButNotWithoutItsErasure() throws IOException {
        ship(east.write(List.of(record("hers", "alice", null))));
        east.erase(new ErasureScope.User("alice"));
        ship(east);
        assertThat(verify().findings()).isEmpty();

        dump.replaceAll(line -> line.contains("\"action\":\"7\"") ? Forger.tombstone(line, 107) : line);

        assertThat(verify().findings()).singleElement().asString().contains("node shop/east", "tombstone of record 9");
    }

    @Test
    void saysThatItBeginsLateAndCatchesAnEarlyEndAgainstACheckpoint() throws IOException {
        dump.remove(101);
        dump.subList(0, 10).clear();

        assertThat(verify().findings()).isEmpty();
        assertThat(verify().unchecked()).anyMatch(note -> note.contains("The dump begins at record 11."));
        assertThat(verify(east.log()).findings()).map(Finding::kind).containsExactly(FindingKind.CUT);
    }

    @Test
    void tellsApartTwoJournalsOfOneNode() throws IOException {
        ship(new TestJournal(home.resolve("again/east"))
                .with(JournalKeys.SIGNING_KEY, home.resolve("east/signing.pem").toString())
                .write(records(0, 3)));

        assertThat(verify().findings()).isEmpty();
        assertThat(verify().chains())
                .map(Verification.Chain::node)
                .containsExactlyInAnyOrder("shop/east", "shop/east", "shop/west");
    }

    @Test
    void doesNotCallRecordsIntactThatCameFromNoJournal() {
        dump.replaceAll(line -> record("0").json());

        assertThatThrownBy(this::verify).hasMessageStartingWith("There is nothing to verify");
    }

    private void ship(TestJournal node) throws IOException {
        node.read().forEach(record -> dump.add(record.json()));
    }

    /** Shuffles the dump, and sorts it in runs so short that they go through the temporary file. */
    private Verification verify(Path... checkpoints) throws IOException {
        Collections.shuffle(dump, new Random(1));
        PublicKeys keys = PublicKeys.load(List.of(home.resolve("east/public.pem"), home.resolve("west/public.pem")));
        try (DumpVerifier verifier = new DumpVerifier(
                new Expectations(keys, List.of(checkpoints), false, Set.of(), List.of(), null, east.clock), 70)) {
            verifier.read(
                    "dump", new ByteArrayInputStream(String.join("\n", dump).getBytes(UTF_8)));
            return verifier.finish();
        }
    }
}

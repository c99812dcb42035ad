package dev.counterfoil.internal.journal;

import static dev.counterfoil.internal.journal.TestJournal.actions;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.cli.internal.erase.Erasure;
import dev.counterfoil.cli.internal.erase.ErasureScope;
import dev.counterfoil.cli.internal.verify.Finding;
import dev.counterfoil.cli.internal.verify.FindingKind;
import dev.counterfoil.cli.internal.verify.Verification;
import dev.counterfoil.internal.journal.keys.SigningKey;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Journals of format version 1, which every later release must open. The files are never written again. */
class GoldenTest {
    private static final Path GOLDEN = Path.of("../core/src/test/resources/dev/counterfoil/internal/journal/golden");
    private static final List<String> ACTIONS =
            List.of("order.create", "order.pay", "größe.ändern", "order.ship", "order.refund", "order.close");

    @TempDir
    Path copies;

    @ParameterizedTest
    @ValueSource(strings = {"plain", "signed", "gzip", "encrypted", "erased", "cursor"})
    void readsVerifiesAndContinues(String name) throws Exception {
        TestJournal test = copy(name);
        List<String> expected = new ArrayList<>(ACTIONS);
        if (name.equals("erased")) {
            expected.removeAll(List.of("order.create", "order.refund"));
        }
        assertThat(actions(test.read())).isEqualTo(expected);
        Path log = copies.resolve(name).resolve("checkpoints.txt");
        Verification verification = test.verify(log);
        assertThat(verification.findings()).isEmpty();
        assertThat(TestJournal.verify(test.expecting(true, List.of(log)), test.directory)
                        .findings())
                .map(Finding::kind)
                .isEqualTo(
                        switch (name) {
                            case "plain" -> List.of(FindingKind.UNPROVEN);
                            case "signed" -> List.of(FindingKind.CRASH);
                            default -> List.of();
                        });
        assertThat(verification.chains().get(0).signedThrough())
                .isEqualTo(
                        name.equals("plain") ? 0 : verification.chains().get(0).last());

        new TestJournal(copies.resolve("next")).signed();
        test.with(JournalKeys.SIGNING_KEY, copies.resolve("next/signing.pem").toString())
                .write(records(0, 1));

        expected.add("0");
        assertThat(actions(test.read())).isEqualTo(expected);
        Files.write(
                copies.resolve(name).resolve("public.pem"),
                Files.readAllLines(copies.resolve("next/public.pem")),
                CREATE,
                APPEND);
        assertThat(test.verify(log).findings()).isEmpty();
    }

    @Test
    void resumesAStoredCursorAndErasesACopyThatWasSetAside() throws Exception {
        TestJournal test = copy("cursor")
                .with(
                        JournalKeys.SIGNING_KEY,
                        copies.resolve("next/signing.pem").toString());
        SigningKey key = new TestJournal(copies.resolve("next")).signed().signingKey();
        try (Journal journal = test.open()) {
            assertThat(actions(CursorTest.drain(journal.cursor("kafka")))).isEqualTo(ACTIONS.subList(2, 6));
        }

        assertThat(test.erase(new ErasureScope.User("alice"), List.of(), key))
                .isEqualTo(new Erasure.Summary(2, 2, 1, List.of()));
    }

    private TestJournal copy(String name) throws Exception {
        TestJournal.copy(GOLDEN.resolve(name), copies.resolve(name));
        return new TestJournal(copies.resolve(name));
    }
}

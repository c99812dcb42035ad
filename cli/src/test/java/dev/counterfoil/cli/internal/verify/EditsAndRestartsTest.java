package dev.counterfoil.cli.internal.verify;

import static dev.counterfoil.internal.journal.TestJournal.actions;
import static dev.counterfoil.internal.journal.TestJournal.record;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.cli.internal.erase.ErasureScope;
import dev.counterfoil.internal.journal.Journal;
import dev.counterfoil.internal.journal.JournalKeys;
import dev.counterfoil.internal.journal.TestJournal;
import dev.counterfoil.internal.journal.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Mixes random edits into a journal's life. {@code -Dhistories=3000} is the long run. */
class EditsAndRestartsTest {
    private static final Duration MAX_AGE = Duration.ofDays(2);

    @RegisterExtension
    final Warnings warnings = new Warnings();

    @TempDir
    Path home;

    /** The action of each record that was written and not erased, with its time. */
    private final Map<String, Instant> written = new LinkedHashMap<>();

    private final Set<String> alices = new HashSet<>();
    private final List<String> steps = new ArrayList<>();
    private TestJournal test;
    private Random random;
    private int count;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("histories", 25));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void passesStrictlyUntilItIsEditedAndThenOnlyWithItsTrueRecords(int seed) throws IOException {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        test = new TestJournal(Files.createDirectory(home.resolve("node")))
                .signed()
                .with(JournalKeys.SEGMENT_MAX_BYTES, "3KiB");
        test.with(JournalKeys.COMPRESS, "" + random.nextBoolean());
        test.with(JournalKeys.RETENTION_MAX_AGE, random.nextBoolean() ? MAX_AGE.toHours() + "h" : "off");
        JournalEditor editor = new JournalEditor(test, home, random);
        for (int runs = 1 + random.nextInt(3); runs > 0; runs--) {
            live();
            editor.keepCopy();
        }
        assertThat(test.verifyStrictly().findings()).as("untouched: %s", steps).isEmpty();

        Map<String, String> untouched = editor.content();
        steps.add(editor.edit());
        // Only a segment that retention had deleted can come back unnoticed, and only as it was.
        if (!editor.content().entrySet().containsAll(untouched.entrySet())) {
            assertThat(test.verifyStrictly().intact()).as("%s", steps).isFalse();
        }
        for (int more = 1 + random.nextInt(4); more > 0; more--) {
            if (random.nextInt(3) == 0) {
                steps.add(editor.edit());
            } else {
                tryToLive();
            }
            if (test.verifyStrictly().intact()) {
                assertThatTheRecordsAreTrue();
            }
        }
    }

    private void assertThatTheRecordsAreTrue() throws IOException {
        List<String> stored = actions(test.read());
        List<String> all = List.copyOf(written.keySet());
        Instant expired = test.clock.instant().minus(MAX_AGE);

        assertThat(stored).as("%s", steps).isEqualTo(all.subList(Math.max(0, all.size() - stored.size()), all.size()));
        assertThat(all.subList(0, all.size() - stored.size()))
                .as("%s", steps)
                .allMatch(gone -> written.get(gone).isBefore(expired));
    }

    private void tryToLive() {
        try {
            live();
        } catch (IOException e) {
            steps.add("refused: " + e.getMessage());
        }
    }

    /** Runs the application once, perhaps with a new key, and perhaps erases afterwards. */
    private void live() throws IOException {
        if (count > 0 && random.nextInt(5) == 0) {
            steps.add("new key");
            test.changeKey();
        }
        steps.add("run");
        try (Journal journal = test.open()) {
            for (int batches = 1 + random.nextInt(3); batches > 0; batches--) {
                test.advance(Duration.ofHours(random.nextInt(30)));
                for (int records = random.nextInt(5); records > 0; records--) {
                    String action = "" + count++;
                    boolean hers = random.nextInt(4) == 0;
                    journal.append(List.of(record(action, hers ? "alice" : "bob", null)), false);
                    written.put(action, test.clock.instant());
                    if (hers) {
                        alices.add(action);
                    }
                }
                journal.maintain();
            }
        }
        if (random.nextInt(4) == 0) {
            steps.add("erase");
            String present = test.read().toString();
            test.erase(new ErasureScope.User("alice"));
            written.keySet()
                    .removeIf(action -> alices.contains(action) && present.contains("\"action\":\"" + action + "\""));
        }
    }
}

package dev.counterfoil.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.Statement;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.record.EncodedRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills a writer under load again and again, and before every other kill deletes, moves or cuts its files. It is no
 * ordinary test: {@code docs/journal.md} has the command.
 *
 * <p>The writer is frozen during a fault, so it is known exactly which records the fault itself destroyed. Every other
 * record that the writer confirmed, before or after, must be in the journal.
 */
class Kills {
    private static final int KILLS_PER_JOURNAL = 10;

    @RegisterExtension
    final Warnings warnings = new Warnings();

    private final Random random = new Random(Long.getLong("seed", 1));
    private final Map<FileFault, Integer> faults = new TreeMap<>();
    private final Set<String> confirmed = new HashSet<>();
    private final Set<String> destroyed = new HashSet<>();

    @Test
    void losesNoConfirmedRecord(@TempDir Path folder) throws IOException {
        int kills = Integer.getInteger("kills", 1000);
        long total = 0;
        for (int done = 0; done < kills; ) {
            Path home = Files.createTempDirectory(folder, "node");
            TestJournal test = new TestJournal(home);
            confirmed.clear();
            destroyed.clear();
            for (int kill = 0; kill < KILLS_PER_JOURNAL && done < kills; kill++, done++) {
                runAndKill(home, test, done % 2 == 1);
                assertThat(lost(test)).as("lost at kill %d", done).isEmpty();
            }
            assertThat(lost(test.write(List.of()))).as("lost in recovery").isEmpty();
            total += confirmed.size();
            TestJournal.delete(home);
            System.out.println(done + " kills, " + total + " records confirmed, 0 lost; faults " + faults);
        }
    }

    private void runAndKill(Path home, TestJournal test, boolean withFault) throws IOException {
        try (OtherProcess writer = new OtherProcess("true", "confirm", home, "")) {
            read(writer, 1 + random.nextInt(20));
            if (withFault) {
                writer.whileFrozen(() -> {
                    while (writer.hasOutput()) {
                        read(writer, 1);
                    }
                    interfere(test, Files.createTempDirectory(home, "moved").resolve("it"));
                });
                read(writer, random.nextInt(10));
            }
            writer.kill();
            for (String line = writer.readLine(); line != null; line = writer.readLine()) {
                confirm(line);
            }
        }
        // A writer refuses to continue an emptied segment, which an operator would then remove.
        for (Path file : Files.isDirectory(test.directory) ? test.files() : List.<Path>of()) {
            if (Statement.firstOf(
                            Segment.named(test.directory, file.getFileName().toString())
                                    .orElseThrow())
                    == null) {
                Files.delete(file);
            }
        }
    }

    private void interfere(TestJournal test, Path elsewhere) throws IOException {
        List<FileFault> all = List.of(FileFault.values());
        FileFault fault = all.get(random.nextInt(all.size()));
        faults.merge(fault, 1, Integer::sum);
        Set<String> before = stored(test);
        fault.apply(test.directory, test.files().get(test.files().size() - 1), elsewhere);
        before.removeAll(stored(test));
        destroyed.addAll(before);
    }

    private void read(OtherProcess writer, int lines) throws IOException {
        for (int i = 0; i < lines; i++) {
            confirm(writer.readLine());
        }
    }

    private void confirm(String line) {
        assertThat(line).as("what the writer printed").matches("[-0-9a-f ]*");
        Stream.of(line.split(" ", -1)).filter(id -> id.length() == 36).forEach(confirmed::add);
    }

    private List<String> lost(TestJournal test) throws IOException {
        Set<String> stored = stored(test);
        return confirmed.stream()
                .filter(id -> !stored.contains(id) && !destroyed.contains(id))
                .toList();
    }

    private static Set<String> stored(TestJournal test) throws IOException {
        Set<String> ids = new HashSet<>();
        for (EncodedRecord record : Files.isDirectory(test.directory) ? test.read() : List.<EncodedRecord>of()) {
            if (Line.parse(record.utf8()) != null) {
                ids.add(record.id());
            }
        }
        return ids;
    }
}

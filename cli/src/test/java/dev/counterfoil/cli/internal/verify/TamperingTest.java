package dev.counterfoil.cli.internal.verify;

import static dev.counterfoil.internal.journal.TestJournal.record;
import static dev.counterfoil.internal.journal.TestJournal.records;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.cli.internal.erase.ErasureScope;
import dev.counterfoil.internal.journal.JournalKeys;
import dev.counterfoil.internal.journal.TestJournal;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** Tampers with a signed journal that holds every form of line. */
class TamperingTest {
    private enum Tampering {
        CHANGE_A_BYTE,
        REMOVE_A_RECORD,
        REPEAT_A_RECORD,
        SWAP_RECORDS,
        BURY_A_RECORD,
        REMOVE_A_SEGMENT,
        REPEAT_A_SEGMENT,
        SWAP_SEGMENTS,
        CUT_THE_END
    }

    private enum CoverUp {
        NONE,
        RELINK,
        RELINK_AND_REWORD_CHECKPOINTS,
        RELINK_AND_STRIP_SIGNATURES
    }

    private final List<Path> files = new ArrayList<>();
    private final List<List<String>> original = new ArrayList<>();
    private Path home;
    private TestJournal test;
    private Path log;

    @BeforeProperty
    void write() throws IOException {
        home = Files.createTempDirectory("tampering");
        test = new TestJournal(home).signed().with(JournalKeys.SEGMENT_MAX_BYTES, "3KiB");
        test.write(records(0, 10)).write(List.of(record("hers", "alice", null))).erase(new ErasureScope.User("alice"));
        log = test.encrypted().write(records(10, 14)).log();
        files.addAll(test.files());
        for (Path file : files) {
            original.add(Files.readAllLines(file));
        }
        assertThat(test.verify(log).findings()).isEmpty();
        assertThat(coverUp(segments(), CoverUp.RELINK_AND_REWORD_CHECKPOINTS))
                .as("the forger's own sums")
                .isEqualTo(original);
    }

    @AfterProperty
    void delete() throws IOException {
        TestJournal.delete(home);
    }

    @Property(tries = 200, seed = "20260301")
    void isCaughtWithThePublicKeyAndForACutEndACheckpoint(
            @ForAll Tampering tampering, @ForAll CoverUp coverUp, @ForAll long seed) throws IOException {
        List<List<String>> segments = segments();
        tamper(segments, tampering, new Random(seed), coverUp != CoverUp.NONE);
        segments = coverUp(segments, coverUp);
        store(segments, coverUp != CoverUp.NONE);

        List<String> before = original.stream().flatMap(List::stream).toList();
        List<String> after = segments.stream().flatMap(List::stream).toList();
        boolean onlyCut =
                after.size() < before.size() && before.subList(0, after.size()).equals(after);
        assertThat((onlyCut ? test.verify(log) : test.verify()).findings()).isNotEmpty();
    }

    private static void tamper(List<List<String>> segments, Tampering tampering, Random random, boolean keepTheSeal) {
        int chosen = random.nextInt(segments.size());
        int other = (chosen + 1 + random.nextInt(segments.size() - 1)) % segments.size();
        List<String> lines = segments.get(chosen);
        int line = random.nextInt(lines.size());
        switch (tampering) {
            case CHANGE_A_BYTE -> {
                char[] text = lines.get(line).toCharArray();
                text[keepTheSeal ? 20 + random.nextInt(20) : random.nextInt(text.length)] ^= (char) 1;
                lines.set(line, new String(text));
            }
            case REMOVE_A_RECORD -> lines.remove(line);
            case REPEAT_A_RECORD ->
                segments.get(other).add(random.nextInt(segments.get(other).size()), lines.get(line));
            case SWAP_RECORDS ->
                Collections.swap(lines, line, (line + 1 + random.nextInt(lines.size() - 1)) % lines.size());
            case BURY_A_RECORD -> lines.set(line, Forger.tombstone(lines.get(line), 1000 + random.nextInt(10)));
            case REMOVE_A_SEGMENT -> lines.clear();
            case REPEAT_A_SEGMENT -> segments.get(other).addAll(lines);
            case SWAP_SEGMENTS -> Collections.swap(segments, chosen, other);
            case CUT_THE_END -> {
                lines.subList(line, lines.size()).clear();
                segments.subList(chosen + 1, segments.size()).forEach(List::clear);
            }
        }
    }

    private static List<List<String>> coverUp(List<List<String>> segments, CoverUp coverUp) {
        Forger forger = new Forger();
        for (List<String> lines : segments) {
            lines.replaceAll(line -> switch (coverUp) {
                case NONE -> line;
                case RELINK -> forger.relink(line, false);
                case RELINK_AND_REWORD_CHECKPOINTS -> forger.relink(line, true);
                case RELINK_AND_STRIP_SIGNATURES -> forger.relink(Forger.unsigned(line), true);
            });
        }
        return segments;
    }

    private List<List<String>> segments() {
        return original.stream().map(ArrayList::new).collect(Collectors.toCollection(ArrayList::new));
    }

    private void store(List<List<String>> segments, boolean rename) throws IOException {
        for (Path file : test.files()) {
            Files.delete(file);
        }
        long first = 1;
        for (int i = 0; i < segments.size(); i++) {
            if (!segments.get(i).isEmpty()) {
                Files.write(
                        rename ? new Segment(test.directory, first, test.clock.instant()).plainFile() : files.get(i),
                        segments.get(i));
            }
            first += segments.get(i).size();
        }
    }
}

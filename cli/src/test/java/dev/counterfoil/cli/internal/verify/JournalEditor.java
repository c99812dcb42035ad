package dev.counterfoil.cli.internal.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.journal.JournalKeys;
import dev.counterfoil.internal.journal.TestJournal;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;

/** Makes random edits to a stopped journal, with everything but its key. It keeps copies, to put them back later. */
final class JournalEditor {
    private enum Edit {
        CHANGE,
        CUT_LINES,
        CUT_END,
        CUT_BYTES,
        ADD_RECORD,
        REPLACE_STOP,
        STRIP_SIGNATURES,
        DROP_CHECKPOINTS,
        BURY,
        SWAP_LINES,
        SWAP_SEGMENTS,
        DELETE_SEGMENT,
        DELETE_ALL,
        RENAME,
        MERGE,
        SHADOW,
        RESTORE_SEGMENT,
        RESTORE_ALL,
        WRITE_WITH_OWN_KEY,
        SWAP_JOURNAL
    }

    private final TestJournal test;
    private final Path scratch;
    private final Random random;
    private final List<Map<Path, byte[]>> copies = new ArrayList<>();
    private final NavigableMap<Path, List<String>> segments = new TreeMap<>();

    JournalEditor(TestJournal test, Path scratch, Random random) {
        this.test = test;
        this.scratch = scratch;
        this.random = random;
    }

    /** Returns the text of each segment by its name, which compression does not change. */
    Map<String, String> content() throws IOException {
        Map<String, String> content = new TreeMap<>();
        for (Segment segment : Segment.list(test.directory)) {
            try (InputStream in = segment.open()) {
                content.put(segment.name(), new String(in.readAllBytes(), UTF_8));
            }
        }
        return content;
    }

    void keepCopy() throws IOException {
        Map<Path, byte[]> copy = new TreeMap<>();
        for (Path file : test.files()) {
            copy.put(file, Files.readAllBytes(file));
        }
        copies.add(copy);
    }

    /** Makes one edit, perhaps computes the chain anew, and says what it did. */
    String edit() throws IOException {
        keepCopy();
        Edit edit = pick(List.of(Edit.values()));
        segments.clear();
        content()
                .forEach((name, text) -> segments.put(
                        test.directory.resolve(name),
                        new ArrayList<>(text.lines().toList())));
        segments.values().removeIf(List::isEmpty);
        if (segments.isEmpty() || !editLines(edit)) {
            editFiles(edit);
            return edit.toString();
        }
        boolean relinked = random.nextBoolean();
        boolean stripped = relinked && random.nextBoolean();
        store(relinked, stripped);
        return edit + (relinked ? " relinked" : "") + (stripped ? " stripped" : "");
    }

    private boolean editLines(Edit edit) {
        Path file = pick(List.copyOf(segments.keySet()));
        List<String> lines = segments.get(file);
        List<String> newest = segments.lastEntry().getValue();
        int at = random.nextInt(lines.size());
        Optional<String> forged = segments.values().stream()
                .flatMap(List::stream)
                .filter(line -> line.contains("\"kind\":\"call\""))
                .findFirst()
                .map(line -> line.replace("\"action\":\"", "\"action\":\"forged "));
        switch (edit) {
            case CHANGE ->
                lines.set(at, lines.get(at).replaceFirst(random.nextBoolean() ? "\"action\":\"" : "\"id\":\"", "$0x"));
            case CUT_LINES ->
                lines.subList(at, at + 1 + random.nextInt(lines.size() - at)).clear();
            case CUT_END -> {
                lines.subList(at, lines.size()).clear();
                segments.tailMap(file, false).clear();
            }
            case ADD_RECORD -> forged.ifPresent(line -> newest.add(1 + random.nextInt(newest.size()), line));
            case REPLACE_STOP -> forged.ifPresent(line -> newest.set(newest.size() - 1, line));
            case STRIP_SIGNATURES ->
                segments.tailMap(file, true).values().forEach(each -> each.replaceAll(Forger::unsigned));
            case DROP_CHECKPOINTS ->
                segments.tailMap(file, true)
                        .values()
                        .forEach(each -> each.subList(1, each.size()).removeIf(line -> line.contains("\"occasion\"")));
            case BURY ->
                lines.set(
                        at,
                        Forger.isSealed(lines.get(at)) ? Forger.tombstone(lines.get(at), 1 + random.nextInt(40)) : "");
            case SWAP_LINES -> Collections.swap(lines, at, random.nextInt(lines.size()));
            case SWAP_SEGMENTS -> segments.put(file, segments.put(pick(List.copyOf(segments.keySet())), lines));
            case DELETE_SEGMENT -> lines.clear();
            case MERGE ->
                Optional.ofNullable(segments.higherKey(file)).ifPresent(next -> lines.addAll(segments.remove(next)));
            default -> {
                return false;
            }
        }
        return true;
    }

    private void editFiles(Edit edit) throws IOException {
        List<Path> files = test.files();
        Path file = files.isEmpty() ? null : pick(files);
        Map<Path, byte[]> copy = pick(copies);
        if (edit == Edit.RESTORE_ALL || edit == Edit.DELETE_ALL || edit == Edit.SWAP_JOURNAL) {
            clear();
        }
        if (edit == Edit.RESTORE_ALL) {
            for (Path old : copy.keySet()) {
                restore(old, copy);
            }
        } else if (edit == Edit.RESTORE_SEGMENT && !copy.isEmpty()) {
            restore(pick(List.copyOf(copy.keySet())), copy);
        } else if (edit == Edit.WRITE_WITH_OWN_KEY || edit == Edit.SWAP_JOURNAL) {
            writeAsAnother(edit == Edit.SWAP_JOURNAL);
        } else if (edit == Edit.RENAME && file != null) {
            String name = file.getFileName().toString();
            Files.move(
                    file,
                    file.resolveSibling(
                            random.nextBoolean()
                                    ? name.replaceFirst("-20..", "-2019")
                                    : name.replaceFirst("..Z", "59Z")));
        } else if (edit == Edit.CUT_BYTES && file != null && file.toString().endsWith(".jsonl")) {
            Files.write(file, Arrays.copyOf(Files.readAllBytes(file), random.nextInt((int) Files.size(file) + 1)));
        } else if (edit == Edit.SHADOW && file != null && file.toString().endsWith(".jsonl")) {
            Files.copy(
                    file,
                    Files.createDirectories(test.directory.resolve("erasure")).resolve(file.getFileName()),
                    StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** Another node has the same key, and a forger one of his own. Neither writes to this node's log. */
    private void writeAsAnother(boolean sameKey) throws IOException {
        TestJournal other = new TestJournal(Files.createTempDirectory(scratch, "other"))
                .signed()
                .with(JournalKeys.DIR, test.directory.toString());
        if (sameKey) {
            other.with(
                    JournalKeys.SIGNING_KEY,
                    test.directory.resolveSibling("signing.pem").toString());
        }
        try {
            other.write(List.of(TestJournal.record("forged")));
        } catch (IOException e) {
            assertThat(e).hasMessageContaining("Cannot continue the journal");
        }
    }

    private void restore(Path file, Map<Path, byte[]> copy) throws IOException {
        Files.deleteIfExists(Path.of(file.toString().replace(".gz", "")));
        Files.createDirectories(file.getParent());
        Files.write(file, copy.get(file));
    }

    private void store(boolean relinked, boolean stripped) throws IOException {
        clear();
        segments.values().removeIf(List::isEmpty);
        Forger forger = segments.isEmpty()
                ? new Forger()
                : Forger.before(segments.firstEntry().getValue().get(0));
        for (Map.Entry<Path, List<String>> segment : segments.entrySet()) {
            List<String> lines = segment.getValue();
            Path file = segment.getKey();
            if (relinked) {
                lines.removeIf(line -> !Forger.isSealed(line));
                lines.replaceAll(line -> forger.relink(stripped ? Forger.unsigned(line) : line, true));
                long first = lines.isEmpty()
                        ? 0
                        : Line.parse(lines.get(0).getBytes(UTF_8)).sequence();
                file = file.resolveSibling(
                        "%018d".formatted(first) + file.getFileName().toString().substring(18));
            }
            Files.write(file, lines);
        }
    }

    private void clear() throws IOException {
        TestJournal.delete(test.directory);
        Files.createFile(Files.createDirectory(test.directory).resolve("writer.lock"));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

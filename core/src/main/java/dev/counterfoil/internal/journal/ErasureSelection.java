package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.journal.chain.Decryptor;
import dev.counterfoil.internal.journal.chain.Line;
import dev.counterfoil.internal.journal.chain.LineForm;
import dev.counterfoil.internal.journal.chain.Ranges;
import dev.counterfoil.internal.journal.files.LineReader;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The records that belong to a subject.
 *
 * <p>Many of a user's records have no user: a start record is written before authentication, and a call may run where
 * the user is not known. They are found through request ids, and outside requests through the ids that link a call to
 * its start record and its parent. Those links point both ways, so the journal is read until nothing new turns up.
 *
 * @param records their sequence numbers
 * @param segments the segments that hold them
 * @param setAside the files that hold copies of them
 * @param unreadable the first damaged lines, as file and line, of which nobody can say whose they are
 */
record ErasureSelection(Ranges records, Set<Segment> segments, List<Path> setAside, List<String> unreadable) {
    private static final int MAX_UNREADABLE = 100;

    static ErasureSelection find(Path directory, ErasureScope subject, Decryptor decryptor) throws IOException {
        Search search = new Search(subject, decryptor);
        ErasureSelection selection;
        do {
            selection = search.pass(directory);
        } while (search.grew);
        return selection;
    }

    /** Returns whether a line holds a record that could be erased, which the journal's own never are. */
    static boolean isErasable(Line line) {
        return line.form() != LineForm.STATEMENT && line.form() != LineForm.TOMBSTONE;
    }

    private static final class Search {
        private final ErasureScope subject;
        private final Decryptor decryptor;
        private final Set<String> requests = new HashSet<>();
        private final Set<String> events = new HashSet<>();
        private final List<String> unreadable = new ArrayList<>();
        private LongStream.Builder sequences = LongStream.builder();
        private boolean grew;

        Search(ErasureScope subject, Decryptor decryptor) {
            this.subject = subject;
            this.decryptor = decryptor;
        }

        ErasureSelection pass(Path directory) throws IOException {
            grew = false;
            sequences = LongStream.builder();
            unreadable.clear();
            Set<Segment> segments = new LinkedHashSet<>();
            List<Segment> all = Segment.list(directory);
            for (Segment segment : all) {
                Path file = segment.file();
                try (LineReader lines = new LineReader(segment.open())) {
                    while (lines.next()) {
                        if (take(lines, file)) {
                            segments.add(segment);
                        }
                    }
                    if (lines.to() > lines.from() && !segment.equals(all.get(all.size() - 1))) {
                        noteUnreadable(file, lines.number() + 1);
                    }
                } catch (NoSuchFileException e) {
                    // Retention has deleted it during a preview.
                } catch (KeyException e) {
                    throw e;
                } catch (IOException e) {
                    throw new IOException("Cannot read " + file + ": " + e, e);
                }
            }
            List<Path> setAside = new ArrayList<>();
            for (Path file : SetAsideFiles.list(directory)) {
                try (LineReader lines = new LineReader(Files.newInputStream(file))) {
                    if (lines.nextOrRest() && take(lines, file)) {
                        setAside.add(file);
                    }
                }
            }
            Ranges records = new Ranges();
            sequences.build().sorted().forEach(records::add);
            return new ErasureSelection(records, segments, setAside, List.copyOf(unreadable));
        }

        private boolean take(LineReader lines, Path file) throws KeyException {
            Line line = Line.parse(lines.bytes(), lines.from(), lines.to());
            if (line != null && !isErasable(line)) {
                return false;
            }
            JsonValue record = line == null ? null : parse(decryptor.decrypt(line));
            if (line == null || record == null) {
                noteUnreadable(file, lines.number());
                return false;
            }
            boolean selected = subject instanceof ErasureScope.User user
                    ? belongsTo(user.name(), record)
                    : field(record, "http.request.id").equals(Optional.of(((ErasureScope.Request) subject).id()));
            if (selected) {
                sequences.add(line.sequence());
            }
            return selected;
        }

        private void noteUnreadable(Path file, long line) {
            if (unreadable.size() < MAX_UNREADABLE) {
                unreadable.add(file + ":" + line);
            }
        }

        private boolean belongsTo(String name, JsonValue record) {
            Optional<String> user = field(record, "user.name");
            Optional<String> request = field(record, "http.request.id");
            Optional<String> id = field(record, "event.id");
            Optional<String> end = field(record, "counterfoil.end_id");
            // A client may choose its request id, so sharing one does not give away another user's records.
            boolean belongs = user.isPresent()
                    ? user.get().equals(name)
                    : request.filter(requests::contains).isPresent()
                            || id.filter(events::contains).isPresent()
                            || end.filter(events::contains).isPresent()
                            || field(record, "counterfoil.parent")
                                    .filter(events::contains)
                                    .isPresent();
            if (belongs && request.isPresent()) {
                grew |= requests.add(request.get());
            } else if (belongs) {
                grew |= id.map(events::add).orElse(false);
                grew |= end.map(events::add).orElse(false);
            }
            return belongs;
        }

        private static Optional<String> field(JsonValue record, String path) {
            return record.at(path).map(JsonValue::text);
        }

        private static @Nullable JsonValue parse(byte @Nullable [] record) {
            try {
                return record == null ? null : JsonValue.parse(record);
            } catch (IllegalArgumentException e) {
                return null;
            }
        }
    }
}

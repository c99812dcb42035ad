package dev.counterfoil.cli.internal.command;

import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.journal.Journal;
import dev.counterfoil.internal.journal.files.Segment;
import dev.counterfoil.internal.record.EncodedRecord;
import dev.counterfoil.internal.record.ServiceIdentity;
import dev.counterfoil.internal.record.SystemRecords;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes real journals. */
final class Journals {
    private Journals() {}

    /** Takes settings by what follows {@code counterfoil.journal.} in their keys. The node is named as the folder. */
    static Journal open(Path directory, Map<String, String> settings) throws IOException {
        Map<String, String> all = new HashMap<>(Map.of("counterfoil.journal.dir", directory.toString()));
        settings.forEach((name, value) -> all.put("counterfoil.journal." + name, value));
        Clock clock = Clock.systemUTC();
        SystemRecords notices = new SystemRecords(
                new ServiceIdentity("shop", directory.getFileName().toString()), clock);
        return Journal.open(Settings.of(all), notices, clock, witness -> {});
    }

    static void append(Journal journal, List<RecordBuilder> records) throws IOException {
        journal.append(
                records.stream()
                        .map(record -> EncodedRecord.parse(record.toString()))
                        .toList(),
                false);
    }

    static Path write(Path directory, Map<String, String> settings, List<RecordBuilder> records) throws IOException {
        try (Journal journal = open(directory, settings)) {
            for (RecordBuilder record : records) {
                append(journal, List.of(record));
            }
            journal.finish();
        }
        return directory;
    }

    static List<Path> files(Path directory) throws IOException {
        return Segment.list(directory).stream().map(Segment::file).toList();
    }
}

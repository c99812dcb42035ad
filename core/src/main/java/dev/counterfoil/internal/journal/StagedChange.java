package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.journal.files.PrivateFiles;
import dev.counterfoil.internal.journal.files.Segment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Changes several files of a journal as one. They are written into a folder, and renaming that folder commits them:
 * readers prefer its segments from then on, and whoever holds the lock next moves them into place.
 */
final class StagedChange {
    private static final String DELETE = ".delete";

    private final Path directory;
    private final Path folder;
    private final Path model;

    /** Begins a change whose files will have the same owner as an existing one. */
    StagedChange(Path directory, Path model) throws IOException {
        this.directory = directory;
        this.model = model;
        folder = PrivateFiles.createDirectories(uncommitted(directory));
        PrivateFiles.copyOwner(model, folder);
    }

    /** Finishes a committed change, and removes whatever a crash left unfinished. The caller holds the lock. */
    static void settle(Path directory) throws IOException {
        Path committed = directory.resolve(Segment.ERASURE);
        for (Path file : list(committed)) {
            String name = name(file);
            if (name.endsWith(DELETE)) {
                Path setAside = directory.resolve(SetAsideFiles.FOLDER);
                if (Files.deleteIfExists(setAside.resolve(name.substring(0, name.length() - DELETE.length())))) {
                    PrivateFiles.syncDirectory(setAside);
                }
                Files.delete(file);
            } else {
                PrivateFiles.move(file, directory.resolve(name));
            }
        }
        Files.deleteIfExists(committed);
        for (Path file : list(uncommitted(directory))) {
            Files.delete(file);
        }
        Files.deleteIfExists(uncommitted(directory));
        for (Segment segment : Segment.list(directory)) {
            if (Files.exists(segment.plainFile())) {
                Files.deleteIfExists(segment.compressedFile());
            }
        }
        deleteUnfinished(directory, "[0-9]{18}-.*\\.jsonl(\\.gz)?");
        deleteUnfinished(directory.resolve(SetAsideFiles.FOLDER), ".*");
    }

    /** Adds a segment's file, or replaces the one of the same name. */
    void put(Path segmentFile, PrivateFiles.Content content) throws IOException {
        Path staged = folder.resolve(name(segmentFile));
        PrivateFiles.write(staged, content);
        PrivateFiles.copyOwner(model, staged);
    }

    void deleteSetAside(Path file) throws IOException {
        PrivateFiles.create(folder.resolve(name(file) + DELETE));
    }

    void commit() throws IOException {
        PrivateFiles.syncDirectory(folder);
        PrivateFiles.move(folder, directory.resolve(Segment.ERASURE));
    }

    private static void deleteUnfinished(Path folder, String namePattern) throws IOException {
        for (Path file : list(folder)) {
            if (name(file).endsWith(PrivateFiles.UNFINISHED) && name(file).matches(namePattern + "\\.tmp")) {
                Files.delete(file);
            }
        }
    }

    private static Path uncommitted(Path directory) {
        return directory.resolve(Segment.ERASURE + PrivateFiles.UNFINISHED);
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}

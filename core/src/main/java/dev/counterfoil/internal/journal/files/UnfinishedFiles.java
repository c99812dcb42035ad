package dev.counterfoil.internal.journal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Clears up the files that a crash left half written or half moved. */
public final class UnfinishedFiles {
    private static final String DELETE = ".delete";

    private UnfinishedFiles() {}

    /** Moves a staged erasure into place, and removes temporary files. The caller holds the lock. */
    public static void settle(Path directory) throws IOException {
        Path committed = directory.resolve(Segment.STAGED_ERASURE);
        for (Path file : list(committed)) {
            String name = name(file);
            if (name.endsWith(DELETE)) {
                SetAsideFiles.delete(directory, name.substring(0, name.length() - DELETE.length()));
                Files.delete(file);
            } else {
                PrivateFiles.move(file, directory.resolve(name));
            }
        }
        Files.deleteIfExists(committed);
        Path uncommitted = directory.resolve(Segment.STAGED_ERASURE + PrivateFiles.UNFINISHED);
        for (Path file : list(uncommitted)) {
            Files.delete(file);
        }
        Files.deleteIfExists(uncommitted);
        for (Segment segment : Segment.list(directory)) {
            if (Files.exists(segment.plainFile())) {
                Files.deleteIfExists(segment.compressedFile());
            }
        }
        deleteUnfinished(directory, "[0-9]{18}-.*\\.jsonl(\\.gz)?");
        deleteUnfinished(directory.resolve(SetAsideFiles.FOLDER), ".*");
    }

    private static void deleteUnfinished(Path folder, String namePattern) throws IOException {
        for (Path file : list(folder)) {
            if (name(file).endsWith(PrivateFiles.UNFINISHED) && name(file).matches(namePattern + "\\.tmp")) {
                Files.delete(file);
            }
        }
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

package dev.counterfoil.internal.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What operators and their tools do to a journal that is open. */
enum FileFault {
    DELETE_DIRECTORY,
    MOVE_DIRECTORY,
    DELETE_SEGMENT,
    MOVE_SEGMENT,
    /** As logrotate does with {@code create}. */
    ROTATE_SEGMENT,
    /** As logrotate does with {@code copytruncate}. */
    TRUNCATE_SEGMENT,
    DELETE_LOCK;

    /** Takes the open segment, and a free path outside the directory. */
    void apply(Path directory, Path segment, Path elsewhere) throws IOException {
        switch (this) {
            case DELETE_DIRECTORY -> TestJournal.delete(directory);
            case MOVE_DIRECTORY -> Files.move(directory, elsewhere);
            case DELETE_SEGMENT -> Files.delete(segment);
            case MOVE_SEGMENT -> Files.move(segment, elsewhere);
            case ROTATE_SEGMENT -> {
                Files.move(segment, elsewhere);
                Files.createFile(segment);
            }
            case TRUNCATE_SEGMENT -> {
                Files.copy(segment, elsewhere);
                Files.write(segment, new byte[0]);
            }
            case DELETE_LOCK -> Files.delete(directory.resolve("writer.lock"));
        }
    }
}

package dev.counterfoil.internal.journal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The file that a path led to when it was opened, by which a later move, deletion or replacement shows. */
public final class FileIdentity {
    private final Path path;

    /** Null on Windows, which does not let an open file be moved or deleted. */
    private final @Nullable Object key;

    public FileIdentity(Path path) throws IOException {
        this.path = path;
        key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    }

    /** Returns whether the path still leads to the same file. */
    public boolean isInPlace() {
        try {
            return Objects.equals(
                    key, Files.readAttributes(path, BasicFileAttributes.class).fileKey());
        } catch (IOException e) {
            return false;
        }
    }
}

package dev.counterfoil.cli.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Notices when a name no longer leads to the file that is being read. */
final class FileWatch {
    private final Path file;
    private @Nullable BasicFileAttributes seen;
    private boolean replaced;

    FileWatch(Path file) throws IOException {
        this.file = file;
        seen = attributes();
    }

    /** Returns whether the file has been truncated, or another that is being written has taken its name. */
    boolean isReplaced() throws IOException {
        BasicFileAttributes now = attributes();
        if (now != null && seen != null && !Objects.equals(now.fileKey(), seen.fileKey())) {
            // Until the new file has content, the application may still be writing to the old one.
            replaced |= now.size() > 0;
        } else if (now != null) {
            replaced |= seen != null && now.size() < seen.size();
            seen = now;
        }
        return replaced;
    }

    private @Nullable BasicFileAttributes attributes() throws IOException {
        try {
            return Files.readAttributes(file, BasicFileAttributes.class);
        } catch (NoSuchFileException e) {
            return null;
        }
    }
}

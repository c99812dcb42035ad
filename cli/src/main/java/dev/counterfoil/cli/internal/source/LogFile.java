package dev.counterfoil.cli.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file, and when following it, each file that takes its name after it. */
final class LogFile implements FileSequence {
    private final Path file;
    private final boolean follow;
    private @Nullable FileWatch watch;

    LogFile(Path file, boolean follow) {
        this.file = file;
        this.follow = follow;
    }

    @Override
    public @Nullable InputStream openNext() throws IOException {
        if (watch != null && !(follow && watch.isReplaced())) {
            return null;
        }
        FileWatch next = new FileWatch(file);
        try {
            InputStream in = Files.newInputStream(file);
            watch = next;
            return in;
        } catch (NoSuchFileException e) {
            if (follow) {
                return null;
            }
            throw e;
        }
    }

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public boolean mayGrow() throws IOException {
        return follow && watch != null && !watch.isReplaced();
    }
}

package dev.counterfoil.cli.internal.source;

import java.util.function.Consumer;

/** Reports what could not be read, each with its file and line. */
public final class Problems {
    private final Consumer<String> warnings;
    private long count;

    public Problems(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    public long count() {
        return count;
    }

    void report(String file, long line, String problem) {
        count++;
        warnings.accept(file + ":" + line + ": " + problem);
    }
}

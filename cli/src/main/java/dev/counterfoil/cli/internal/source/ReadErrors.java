package dev.counterfoil.cli.internal.source;

import java.util.function.Consumer;

/** Reports what could not be read, each with its file and line. */
public final class ReadErrors {
    private final Consumer<String> warnings;
    private long count;

    public ReadErrors(Consumer<String> warnings) {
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

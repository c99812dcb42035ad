package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.text.Output;
import dev.counterfoil.cli.internal.text.Units;
import dev.counterfoil.cli.internal.verify.JournalVerifier;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Shows on a terminal how far verification is, and leaves nothing behind. Anywhere else it is silent. */
final class ProgressLine implements JournalVerifier.Progress, AutoCloseable {
    private final Output err;
    private String shown = "";

    ProgressLine(Output err) {
        this.err = err;
    }

    /** A total of zero is not known. */
    @Override
    public void at(long done, long total) {
        if (err.isTerminal()) {
            show("Verifying: "
                    + (total > 0
                            ? 100 * done / total + "% of " + Units.count(Math.max(1, total >> 20))
                            : Units.count(done >> 20))
                    + " MiB");
        }
    }

    InputStream watching(InputStream stream, long total) {
        return new FilterInputStream(stream) {
            private long done;

            /** The stream of a named pipe fails when it is asked. */
            @Override
            public int available() {
                return 0;
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = super.read(target, offset, length);
                done += Math.max(0, count);
                at(done, total);
                return count;
            }
        };
    }

    @Override
    public void close() {
        show("");
    }

    private void show(String text) {
        if (!text.equals(shown)) {
            err.write("\r" + " ".repeat(shown.length()) + "\r" + text);
            shown = text;
        }
    }
}

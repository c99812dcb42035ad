package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.source.Progress;
import dev.counterfoil.cli.internal.text.Output;
import dev.counterfoil.cli.internal.text.Units;

/** Shows on a terminal how far work is, in a line that makes way for any other output. */
final class ProgressLine implements Progress {
    private final Output err;
    private final String activity;
    private String shown = "";

    ProgressLine(Output err, String activity) {
        this.err = err;
        this.activity = activity;
    }

    @Override
    public void at(long done, long total) {
        String amount = total > 0 && done <= total
                ? 100 * done / total + "% of " + Units.count(Math.max(1, total >> 20))
                : Units.count(done >> 20);
        String text = activity + ": " + amount + " MiB";
        if (!text.equals(shown)) {
            clear();
            err.write(text);
            shown = text;
        }
    }

    void clear() {
        int length = shown.length();
        if (length > 0) {
            // Writing clears the line, so it must count as gone first.
            shown = "";
            err.write("\r" + " ".repeat(length) + "\r");
        }
    }
}

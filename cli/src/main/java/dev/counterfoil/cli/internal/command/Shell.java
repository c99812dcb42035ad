package dev.counterfoil.cli.internal.command;

import dev.counterfoil.cli.internal.source.Progress;
import dev.counterfoil.cli.internal.text.Output;
import dev.counterfoil.cli.internal.text.TextStyle;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Clock;
import java.util.Map;
import picocli.CommandLine.Help.Ansi;

/** A command's standard streams and clock. */
public record Shell(InputStream in, Output out, Output err, Clock clock) {

    public static Shell ofThisProcess() {
        // The launcher knows about each stream. Without it, there is only picocli's guess about all of them.
        String terminals = System.getProperty("counterfoil.terminals", Ansi.AUTO.enabled() ? "out,err" : "");
        return new Shell(
                System.in,
                output(new FileOutputStream(FileDescriptor.out), terminals.contains("out"), System.getenv()),
                output(new FileOutputStream(FileDescriptor.err), terminals.contains("err"), System.getenv()),
                Clock.systemUTC());
    }

    static Output output(OutputStream stream, boolean terminal, Map<String, String> environment) {
        boolean colour = terminal
                && environment.getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(environment.get("TERM"));
        return new Output(stream, terminal, colour);
    }

    /** Begins to show progress, such as {@code Verifying: 40% of 900 MiB}, if standard error is a terminal. */
    Progress progress(String activity) {
        if (!err.isTerminal()) {
            return Progress.NONE;
        }
        ProgressLine line = new ProgressLine(err, activity);
        out.beforeWriting(line::clear);
        err.beforeWriting(line::clear);
        return line;
    }

    /** Says something about the result, on standard error. */
    void note(String message) {
        tell(TextStyle.PLAIN, message);
    }

    void warn(String message) {
        tell(TextStyle.DOUBTFUL, message);
    }

    void fail(String message) {
        tell(TextStyle.BAD, "counterfoil: " + message);
    }

    private void tell(TextStyle style, String message) {
        err.say(style, message);
        err.flush();
    }
}

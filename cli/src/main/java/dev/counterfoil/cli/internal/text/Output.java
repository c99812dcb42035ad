package dev.counterfoil.cli.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Standard output or error, in UTF-8. Unlike a {@code PrintStream}, it does not hide that writing has failed. */
public final class Output {
    private final OutputStream out;
    private final boolean terminal;
    private final boolean colour;
    private final List<Runnable> beforeWriting = new ArrayList<>();

    public Output(OutputStream out, boolean terminal, boolean colour) {
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.terminal = terminal;
        this.colour = colour;
    }

    public boolean isTerminal() {
        return terminal;
    }

    public boolean hasColour() {
        return colour;
    }

    /** Adds something to do before each write, such as clearing a line of progress off the same terminal. */
    public void beforeWriting(Runnable action) {
        beforeWriting.add(action);
    }

    /** Returns any text, made {@link Visible} and styled, for use in a line. */
    public String styled(TextStyle style, String text) {
        return colour ? style.apply(Visible.of(text)) : Visible.of(text);
    }

    /** Writes any text as one line. */
    public void say(TextStyle style, String text) {
        line(styled(style, text));
    }

    /** Writes one line of JSON as it is, unless a terminal would act on some of its characters. */
    public void json(String json) {
        line(terminal ? Visible.of(json) : json);
    }

    /** Writes a line that the caller has made safe. */
    public void line(String safe) {
        write(safe + "\n");
    }

    public void write(String safe) {
        beforeWriting.forEach(Runnable::run);
        try {
            out.write(safe.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (terminal) {
            flush();
        }
    }

    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public OutputStream stream() {
        beforeWriting.forEach(Runnable::run);
        return out;
    }
}

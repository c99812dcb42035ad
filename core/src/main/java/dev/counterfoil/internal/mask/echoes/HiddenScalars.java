package dev.counterfoil.internal.mask.echoes;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Escaping;
import dev.counterfoil.internal.mask.bytes.Unescaped;

/** Notes the scalars inside a hidden object, list or element as known secrets. */
public final class HiddenScalars {
    private static final String CDATA = "<![cdata[";

    private final byte[] in;
    private final KnownSecrets knownSecrets;
    private final KnownSecrets.Use use;

    public HiddenScalars(byte[] in, KnownSecrets knownSecrets, KnownSecrets.Use use) {
        this.in = in;
        this.knownSecrets = knownSecrets;
        this.use = use;
    }

    public void note(int from, int to, boolean markup) {
        if (markup) {
            markup(from, to);
        } else {
            brackets(from, to);
        }
    }

    private void brackets(int from, int to) {
        int i = from;
        while (i < to) {
            if (Ascii.isSpace(in[i]) || Ascii.isOneOf(in[i], ",:=[]{}()|>")) {
                i++;
                continue;
            }
            boolean quoted = Ascii.isQuote(in[i]);
            int end = quoted ? Ascii.closingQuote(in, i, to) : bareEnd(i, to);
            int next = Ascii.skipBlanks(in, quoted ? end + 1 : end, to);
            if (next >= to || !Ascii.isOneOf(in[next], ":=[{(")) {
                int start = quoted || Ascii.startsWith(in, i, end, "- ") ? i + 1 : i;
                add(start, end, quoted ? Escaping.JSON : Escaping.NONE);
            }
            i = next;
        }
    }

    private int bareEnd(int from, int to) {
        int i = from + 1;
        while (i < to && !Ascii.isOneOf(in[i], ",[]{}()\r\n") && !separates(i, to)) {
            i++;
        }
        return i;
    }

    /** Tells the separator after a name from a colon inside a value and from Base64's padding. */
    private boolean separates(int at, int to) {
        int next = at + 1 < to ? in[at + 1] : '\n';
        return in[at] == ':'
                ? Ascii.isSpace(next) || Ascii.isQuote(next)
                : in[at] == '=' && !Ascii.isOneOf(next, "=,]})\r\n");
    }

    private void markup(int from, int to) {
        int i = from;
        while (i < to) {
            int tag = Ascii.indexOf(in, i, to, '<');
            add(i, tag, Escaping.MARKUP);
            if (Ascii.startsWith(in, tag, to, CDATA)) {
                int end = Ascii.indexOf(in, tag, to, "]]>");
                add(tag + CDATA.length(), end, Escaping.NONE);
                i = end + "]]>".length();
            } else {
                int end = Ascii.indexOf(in, tag, to, '>');
                attributes(tag, end);
                i = end + 1;
            }
        }
    }

    private void attributes(int from, int to) {
        for (int i = from; i < to; i++) {
            if (Ascii.isQuote(in[i])) {
                int end = Ascii.indexOf(in, i + 1, to, in[i]);
                add(i + 1, end, Escaping.MARKUP);
                i = end;
            }
        }
    }

    private void add(int from, int to, Escaping escaping) {
        int start = Ascii.skipSpace(in, from, to);
        if (start < to) {
            knownSecrets.add(Unescaped.string(escaping, in, start, Ascii.trimEnd(in, start, to)), use);
        }
    }
}

package dev.counterfoil.internal.mask;

import dev.counterfoil.internal.mask.echoes.KnownSecrets;

/** Notes the scalars inside a hidden object, list or element as echoes. */
final class Leaves {
    private Leaves() {}

    static void note(byte[] in, int from, int to, Syntax syntax, KnownSecrets knownSecrets) {
        if (syntax == Syntax.XML_TREE) {
            markup(in, from, to, knownSecrets);
        } else {
            brackets(in, from, to, knownSecrets);
        }
    }

    private static void brackets(byte[] in, int from, int to, KnownSecrets knownSecrets) {
        int i = from;
        while (i < to) {
            if (Ascii.isSpace(in[i]) || Ascii.isOneOf(in[i], ",:=[]{}()|>")) {
                i++;
                continue;
            }
            boolean quoted = Ascii.isQuote(in[i]);
            int end = quoted ? Extent.closingQuote(in, i, to) : bareEnd(in, i, to);
            int next = Ascii.skipBlanks(in, quoted ? end + 1 : end, to);
            if (next >= to || !Ascii.isOneOf(in[next], ":=[{(")) {
                int start = quoted || Ascii.startsWith(in, i, end, "- ") ? i + 1 : i;
                add(in, start, end, quoted ? Escaping.JSON : Escaping.NONE, knownSecrets);
            }
            i = next;
        }
    }

    private static int bareEnd(byte[] in, int from, int to) {
        int i = from + 1;
        while (i < to && !Ascii.isOneOf(in[i], ",[]{}()\r\n") && !separates(in, i, to)) {
            i++;
        }
        return i;
    }

    /** Tells the separator after a name from a colon inside a value and from Base64's padding. */
    private static boolean separates(byte[] in, int at, int to) {
        int next = at + 1 < to ? in[at + 1] : '\n';
        return in[at] == ':'
                ? Ascii.isSpace(next) || Ascii.isQuote(next)
                : in[at] == '=' && !Ascii.isOneOf(next, "=,]})\r\n");
    }

    private static void markup(byte[] in, int from, int to, KnownSecrets knownSecrets) {
        int i = from;
        while (i < to) {
            int tag = Ascii.indexOf(in, i, to, '<');
            add(in, i, tag, Escaping.MARKUP, knownSecrets);
            if (Ascii.startsWith(in, tag, to, XmlScanner.CDATA)) {
                int end = Ascii.indexOf(in, tag, to, "]]>");
                add(in, tag + XmlScanner.CDATA.length(), end, Escaping.NONE, knownSecrets);
                i = end + "]]>".length();
            } else {
                int end = Ascii.indexOf(in, tag, to, '>');
                attributes(in, tag, end, knownSecrets);
                i = end + 1;
            }
        }
    }

    private static void attributes(byte[] in, int from, int to, KnownSecrets knownSecrets) {
        for (int i = from; i < to; i++) {
            if (Ascii.isQuote(in[i])) {
                int end = Ascii.indexOf(in, i + 1, to, in[i]);
                add(in, i + 1, end, Escaping.MARKUP, knownSecrets);
                i = end;
            }
        }
    }

    private static void add(byte[] in, int from, int to, Escaping escaping, KnownSecrets knownSecrets) {
        int start = Ascii.skipSpace(in, from, to);
        if (start < to) {
            knownSecrets.add(Unescaped.string(escaping, in, start, Ascii.trimEnd(in, start, to)));
        }
    }
}

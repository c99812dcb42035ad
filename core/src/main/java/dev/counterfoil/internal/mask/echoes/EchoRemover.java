package dev.counterfoil.internal.mask.echoes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Edits;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.names.ValueKind;
import dev.counterfoil.internal.mask.names.ValueKinds;
import java.util.stream.IntStream;

/** Hides the echoes in a text, and leaves the JSON or XML around them intact. */
final class EchoRemover {
    /** How a snapshot marks the end of a string that it has cut. */
    static final String CUT_MARK = "<cut: ";

    private final KnownSecretFinder finder;
    private final byte[] in;
    private final int to;
    private final boolean cut;
    private final Edits edits = new Edits();

    private EchoRemover(KnownSecretFinder finder, byte[] in, int to, boolean cut) {
        this.finder = finder;
        this.in = in;
        this.to = to;
        this.cut = cut;
    }

    /** Returns plain text without its echoes, which is the given string itself if it has none. */
    static String fromText(KnownSecretFinder finder, String text, boolean cut) {
        byte[] in = text.getBytes(UTF_8);
        Edits edits = finder.find(in, 0, in.length, false, cut);
        return edits.size() == 0 ? text : apply(edits, in, in.length).toString();
    }

    /** Takes the echoes out of a body of any format. */
    static void fromBody(KnownSecretFinder finder, Bytes body, boolean cut) {
        Edits edits = findInBody(finder, body, cut);
        if (edits.size() > 0) {
            Bytes cleared = apply(edits, body.array(), body.length());
            body.length(0);
            body.append(cleared.array(), 0, cleared.length());
        }
    }

    static Edits findInBody(KnownSecretFinder finder, Bytes body, boolean cut) {
        byte[] in = body.array();
        EchoRemover remover = new EchoRemover(finder, in, body.length(), cut);
        int first = Ascii.skipSpace(in, 0, body.length());
        if (first < body.length() && Ascii.isOneOf(in[first], "{[\"")) {
            remover.json();
        } else if (first < body.length() && in[first] == '<') {
            remover.markup();
        } else {
            remover.text(0, body.length(), false, cut);
        }
        return remover.edits;
    }

    /** Returns a JSON value without its echoes, which is the given array itself if it has none. */
    static byte[] fromSnapshot(KnownSecretFinder finder, byte[] json) {
        EchoRemover remover = new EchoRemover(finder, json, json.length, false);
        remover.json();
        return remover.edits.size() == 0
                ? json
                : apply(remover.edits, json, json.length).toArray();
    }

    private static Bytes apply(Edits edits, byte[] in, int length) {
        Bytes out = new Bytes(length);
        edits.apply(in, 0, length, out, null);
        return out;
    }

    private void json() {
        int i = 0;
        while (i < to) {
            int quote = Ascii.indexOf(in, i, to, '"');
            betweenStrings(i, quote);
            int end = quote == to ? to : Ascii.closingQuote(in, quote, to);
            if (end > quote && !isPlainName(quote + 1, end)) {
                int mark = Ascii.indexOf(in, quote + 1, end, CUT_MARK);
                text(quote + 1, mark, true, mark < end || (cut && end == to));
                text(mark, end, true, cut && end == to);
            }
            i = end + 1;
        }
    }

    /** A password that is "password" must not take the field's name away. */
    private boolean isPlainName(int from, int end) {
        int next = Ascii.skipSpace(in, Math.min(to, end + 1), to);
        return next < to && in[next] == ':' && ValueKinds.of(in, from, end) == ValueKind.WORDS;
    }

    /** Reads what is no string: numbers, keywords and punctuation, or text that only began like JSON. */
    private void betweenStrings(int from, int end) {
        Edits found = finder.find(in, from, end, false, cut && end == to);
        found.normalize();
        int done = from;
        for (int k = 0; k < found.size(); k++) {
            int start = Math.max(done, found.get(k).from());
            int stop = found.get(k).to();
            if (stop <= done) {
                continue;
            }
            if (IntStream.range(start, stop).allMatch(i -> isInLiteral(in[i]) || isPunctuation(in[i]))) {
                done = hideLiterals(done, start, stop, end);
            } else {
                edits.add(start, stop, Edits.HIDDEN, Reason.ECHO);
                done = stop;
            }
        }
    }

    /** Makes a hidden string of each number or keyword that an echo touches, and returns where the last ends. */
    private int hideLiterals(int from, int echoFrom, int echoTo, int end) {
        int i = echoFrom;
        while (i > from && isInLiteral(in[i]) && isInLiteral(in[i - 1])) {
            i--;
        }
        while (i < echoTo) {
            int literal = i;
            while (i < end && isInLiteral(in[i])) {
                i++;
            }
            if (i > literal) {
                edits.add(literal, i, '"' + Edits.HIDDEN + '"', Reason.ECHO);
            } else {
                i++;
            }
        }
        return i;
    }

    /** Knows the bytes of numbers, and of {@code true}, {@code false} and {@code null}. */
    private static boolean isInLiteral(byte b) {
        return Ascii.isDigit(b) || Ascii.isOneOf(b, "-+.eEtrufalsn");
    }

    private static boolean isPunctuation(byte b) {
        return Ascii.isSpace(b) || Ascii.isOneOf(b, ",:[]{}");
    }

    /** Searches all but the names of elements and attributes. */
    private void markup() {
        int i = 0;
        while (i < to) {
            int tag = nextTag(i);
            text(i, tag, false, cut && tag == to);
            i = Ascii.wordEnd(in, Math.min(to, tag + 2), to, "<>");
            int end = i;
            while (end < to && in[end] != '>' && in[end] != '<') {
                int value = Ascii.isQuote(in[end]) || in[end] == '=' ? end + 1 : -1;
                if (value >= 0) {
                    end = in[end] == '='
                            ? Ascii.wordEnd(in, value, to, "<>\"'")
                            : Ascii.indexOf(in, value, to, in[end]);
                    text(value, end, false, cut && end == to);
                }
                end += value >= 0 && in[value - 1] == '=' ? 0 : 1;
            }
            i = end < to && in[end] == '>' ? end + 1 : end;
        }
    }

    /** Finds a "<" before a name. Comments and CDATA count as text. */
    private int nextTag(int from) {
        int tag = Ascii.indexOf(in, from, to, '<');
        while (tag < to && !(tag + 1 < to && (Ascii.isLetter(in[tag + 1]) || in[tag + 1] == '/'))) {
            boolean section = Ascii.startsWith(in, tag, to, "<![cdata[");
            tag = Ascii.indexOf(in, section ? Ascii.indexOf(in, tag, to, "]]>") : tag + 1, to, '<');
        }
        return tag;
    }

    private void text(int from, int end, boolean escaped, boolean breaksOff) {
        if (end - from >= KnownSecretFinder.SHORTEST_CUT) {
            Edits found = finder.find(in, from, end, escaped, breaksOff);
            for (int k = 0; k < found.size(); k++) {
                edits.add(found.get(k).from(), found.get(k).to(), Edits.HIDDEN, Reason.ECHO);
            }
        }
    }
}

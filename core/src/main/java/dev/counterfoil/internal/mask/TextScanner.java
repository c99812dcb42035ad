package dev.counterfoil.internal.mask;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Masks free text: it follows the {@link Triggers} and hands each to the class that knows the shape. */
final class TextScanner {
    private static final String AROUND_URL = "\"'<>&";

    private final Scan scan;
    private final byte[] in;
    private final int from;
    private final int to;
    private final Place place;
    private @Nullable Assignments assignments;
    private long seen;

    // What lies before each of these has been tried for that shape, and is not read for it again.
    private int jsonTried;
    private int jwtTried;
    private int percentTried;
    private int authorityEnd;

    private TextScanner(Scan scan, int from, int to, Place place) {
        this.scan = scan;
        this.in = scan.in;
        this.from = from;
        this.to = to;
        this.place = place;
        this.percentTried = from;
    }

    static void scan(Scan scan, int from, int to, Place place) {
        int first = Triggers.first(scan.in, from, to);
        if (first < to) {
            boolean alone = scan.in[first] == ':' || scan.in[first] == '=';
            new TextScanner(scan, from, to, place).run(alone ? first : Math.max(from, first - Triggers.LONGEST));
        }
        if (scan.isCut(to)) {
            Cards.hideCut(scan, from, to);
        }
        List<LinearPattern> patterns = scan.rules.patterns();
        for (int k = 0; k < patterns.size(); k++) {
            patterns.get(k).hideMatches(scan, from, to);
        }
    }

    private void run(int start) {
        long state = 0;
        int i = start;
        while (i < to) {
            do {
                state = Triggers.next(state, in[i++]);
            } while (i < to && (state & Triggers.ANY) == 0);
            int next = (state & Triggers.ANY) == 0 ? i : follow(state & Triggers.ANY, i - 1);
            if (next > i) {
                state = 0;
                i = next;
            }
        }
        if (assignments != null) {
            assignments.finish();
        }
        if ((seen & Triggers.TAG) != 0) {
            XmlScanner.scan(scan, from, to, place.embedded());
        }
        // A document is unescaped node by node, so that an escaped quote or tag cannot swallow its neighbours.
        if ((seen & Triggers.ENTITY) != 0 && !isWholeMarkup()) {
            scan.unescaped(from, to, Escaping.MARKUP, place);
        }
        if ((seen & Triggers.BACKSLASH) != 0) {
            scan.unescaped(from, to, Escaping.JSON, place);
        }
    }

    private boolean isWholeMarkup() {
        return (seen & Triggers.TAG) != 0
                && in[Ascii.skipSpace(in, from, to)] == '<'
                && in[Ascii.trimEnd(in, from, to) - 1] == '>';
    }

    /** Follows the triggers that end at an index, and returns the end of what needs no further look. */
    private int follow(long triggers, int at) {
        seen |= triggers;
        if ((triggers & Triggers.CARD) != 0) {
            Cards.hide(scan, from, at + 1 - Triggers.LONGEST, to);
        }
        if ((triggers & Triggers.PERCENT) != 0 && at >= percentTried) {
            percentEncoded(at);
        }
        if ((triggers & Triggers.SEPARATOR) != 0) {
            return separator(at);
        }
        if ((triggers & Triggers.BRACE) != 0 && at >= jsonTried) {
            return json(at);
        }
        if ((triggers & Triggers.JWT) != 0 && at >= jwtTried) {
            jwtTried = Credentials.jwt(scan, at - 2, to);
        }
        if ((triggers & Triggers.BEARER) != 0) {
            Credentials.bearer(scan, at - "bearer".length(), to);
        }
        if ((triggers & Triggers.BASIC) != 0) {
            Credentials.basic(scan, at + 1, to);
        }
        return (triggers & Triggers.PEM) != 0 ? Credentials.privateKey(scan, from, at + 1, to) : at;
    }

    private int separator(int at) {
        if (in[at] == ':' && (at < authorityEnd || Triggers.isInTime(in, from, at))) {
            return at;
        }
        if (at + 2 < to && in[at] == ':' && in[at + 1] == '/' && in[at + 2] == '/') {
            authorityEnd = Credentials.userInfo(scan, from, at, to);
            if (Credentials.isWeb(in, from, at)) {
                return at;
            }
        }
        if (in[at] == ':' && Ascii.endsWith(in, from, at, "oracle:thin")) {
            Credentials.oracleLogin(scan, at + 1, to);
        }
        if (assignments == null) {
            assignments = new Assignments(scan, from, to);
        }
        return assignments.follow(at);
    }

    private int json(int at) {
        int first = Ascii.skipSpace(in, at + 1, to);
        if (first == to || in[first] != '"') {
            return at;
        }
        int end = new JsonScanner(scan, to, place.embedded()).document(at);
        jsonTried = end < 0 ? ~end : end;
        return end < 0 ? at : end;
    }

    private void percentEncoded(int at) {
        int start = at;
        while (start > percentTried && !Ascii.isSpace(in[start - 1]) && !Ascii.isOneOf(in[start - 1], AROUND_URL)) {
            start--;
        }
        // Browsers leave apostrophes unescaped, so one does not end what has begun.
        percentTried = Ascii.wordEnd(in, at, to, "\"<>&");
        scan.unescaped(start, percentTried, Escaping.FORM, place);
    }
}

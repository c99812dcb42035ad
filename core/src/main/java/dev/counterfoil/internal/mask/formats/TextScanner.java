package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Edits;
import dev.counterfoil.internal.mask.bytes.Escaping;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.detectors.AuthTokens;
import dev.counterfoil.internal.mask.detectors.CardNumbers;
import dev.counterfoil.internal.mask.detectors.CommandLines;
import dev.counterfoil.internal.mask.detectors.PasswordHashes;
import dev.counterfoil.internal.mask.detectors.PersonalDataShapes;
import dev.counterfoil.internal.mask.detectors.PrivateKeys;
import dev.counterfoil.internal.mask.detectors.Triggers;
import dev.counterfoil.internal.mask.detectors.UrlCredentials;
import dev.counterfoil.internal.mask.detectors.VendorKeys;
import dev.counterfoil.internal.mask.detectors.WebhookUrls;
import dev.counterfoil.internal.mask.paths.PathMatcherState;
import dev.counterfoil.internal.mask.patterns.LinearPattern;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Masks free text: it follows the {@link Triggers} and hands each to the class that knows the shape. */
public final class TextScanner {
    private static final String AROUND_URL = "\"'<>&";

    private final Scan scan;
    private final byte[] in;
    private final int from;
    private final int to;
    private final PathMatcherState place;

    /** Whether the markup in the range was read already. */
    private final boolean markupRead;

    private @Nullable AssignmentScanner assignments;
    private @Nullable CommandLines commandLines;
    private long seen;

    /** Whether a line begins as a table does in Markdown, or "password" stands as a heading might. */
    private boolean mayHoldTable;

    // What lies before each of these has been tried for that shape, and is not read for it again.
    private int jsonTried;
    private int jwtTried;
    private int keyTried;
    private int hookTried;
    private int percentTried;
    private int authorityEnd;
    private int urnEnd;

    private TextScanner(Scan scan, int from, int to, PathMatcherState place, boolean markupRead) {
        this.scan = scan;
        this.in = scan.in;
        this.from = from;
        this.to = to;
        this.place = place;
        this.markupRead = markupRead;
        this.percentTried = from;
    }

    public static void scan(Scan scan, int from, int to, PathMatcherState place) {
        scan(scan, from, Triggers.first(scan.in, from, to), to, place);
    }

    /** Masks a range whose first trigger is known: it ends at {@code first}, which is {@code to} if there is none. */
    static void scan(Scan scan, int from, int first, int to, PathMatcherState place) {
        if (first < to) {
            // A document is read node by node, so that no value can run over into the markup around it.
            boolean document = XmlScanner.isDocument(scan, from, to);
            if (document && XmlScanner.scanDocument(scan, from, to, place.embedded())) {
                hidePatterns(scan, from, to);
                return;
            }
            boolean alone = scan.in[first] == ':' || scan.in[first] == '=';
            new TextScanner(scan, from, to, place, document)
                    .run(alone ? first : Math.max(from, first + 1 - Triggers.KEY_RUN));
        }
        if (scan.isCut(to)) {
            hideRemnants(scan, from, to);
        }
        if (scan.rules.readsAllText()) {
            hidePatterns(scan, from, to);
            PersonalDataShapes.hide(scan, from, to);
        }
    }

    /** Masks a value that is written with escapes. */
    static void scan(Scan scan, int from, int to, Escaping escaping, PathMatcherState place) {
        if (!unescaped(scan, from, to, escaping, place)) {
            scan(scan, from, to, place);
        }
    }

    /** Masks what a range says once its escapes are undone. Returns false, having done nothing, if it has none. */
    static boolean unescaped(Scan scan, int from, int to, Escaping escaping, PathMatcherState place) {
        return escaping.next(scan.in, from, to) < to
                && scan.unescaped(from, to, escaping, text -> scan(text, 0, text.length(), place));
    }

    /** Hides the start of a card number or key that the end of the input has cut too short to set off its trigger. */
    private static void hideRemnants(Scan scan, int from, int to) {
        CardNumbers.hideCut(scan, from, to);
        int run = Triggers.lastRun(scan.in, from, to);
        if (run < to) {
            VendorKeys.hide(scan, from, run, to, to);
            WebhookUrls.hideKeySegment(scan, from, run, to);
        }
    }

    private static void hidePatterns(Scan scan, int from, int to) {
        List<LinearPattern> patterns = scan.rules.patterns();
        for (int k = 0; k < patterns.size(); k++) {
            Edits matches = patterns.get(k).matches(scan.in, from, to, scan.isCut(to));
            for (int m = 0; m < matches.size(); m++) {
                scan.hide(matches.get(m).from(), matches.get(m).to(), SourceSyntax.PLAIN, Reason.PATTERN);
            }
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
            state = next > i ? 0 : Triggers.followed(state);
            i = Math.max(i, next);
        }
        if (assignments != null) {
            assignments.finish();
        }
        if (mayHoldTable && !markupRead && (in[from] == '|' || Ascii.lineEnd(in, from, to) < to)) {
            CsvScanner.scan(scan, from, to, place.embedded(), false); // A table inside a string or a message.
        }
        if ((seen & Triggers.TAG) != 0 && !markupRead) {
            XmlScanner.scanAmidText(scan, from, to, place.embedded());
        }
        // A document was unescaped node by node, so that an escaped quote or tag cannot swallow its neighbours.
        if ((seen & Triggers.ENTITY) != 0 && !(markupRead && in[Ascii.trimEnd(in, from, to) - 1] == '>')) {
            unescaped(scan, from, to, Escaping.MARKUP, place);
        }
        if ((seen & Triggers.BACKSLASH) != 0) {
            unescaped(scan, from, to, Escaping.JSON, place);
        }
    }

    /** Follows the triggers that end at an index, and returns the end of what needs no further look. */
    private int follow(long triggers, int at) {
        seen |= triggers;
        if ((triggers & Triggers.SEPARATOR) != 0) {
            return separator(at);
        }
        if ((triggers & Triggers.CARD) != 0) { // 4111 1111 11
            CardNumbers.hide(scan, from, at + 1 - Triggers.CARD_RUN, to);
        }
        if ((triggers & Triggers.KEY) != 0 && at >= keyTried) { // ghp_Xk29plumXk29
            keyTried = VendorKeys.hide(scan, from, at + 1 - Triggers.KEY_RUN, at + 1, to);
            WebhookUrls.hideKeySegment(scan, from, at + 1 - Triggers.KEY_RUN, to);
        }
        if ((triggers & Triggers.HOOK) != 0 && at >= hookTried) { // https://hook
            hookTried = WebhookUrls.hide(scan, from, at + 1, to);
        }
        if ((triggers & Triggers.PERCENT) != 0 && at >= percentTried) { // %22
            percentEncoded(at);
        }
        if ((triggers & Triggers.JWT) != 0 && at >= jwtTried) { // eyJ
            jwtTried = AuthTokens.jwt(scan, at - 2, to);
        }
        if ((triggers & Triggers.SCHEME) != 0) { // Bearer, and a space
            AuthTokens.afterScheme(scan, from, at, to);
        }
        if ((triggers & Triggers.PHRASE) != 0) { // WITH PASSWORD
            new PasswordPhraseScanner(scan, from, to).follow(at + 1);
            mayHoldTable |= at + 1 < to && Ascii.isOneOf(in[at + 1], ",;|\t\"] \r\n");
        }
        if ((triggers & Triggers.WIDE_COLON_OR_OPTION) != 0) {
            if (in[at] == '-') { // mysql -p
                commandLines().follow(at);
            } else if (NameReader.isWideColon(in, from, at)) {
                return assignments().follow(at);
            }
        }
        mayHoldTable |= in[at] == '|' && (at == from || in[at - 1] == '\n');
        if ((triggers & Triggers.SIGN) != 0 && in[at] == '$') { // $2b$
            return PasswordHashes.hideAround(scan, from, at, to);
        }
        if ((triggers & Triggers.BRACE) != 0 && at >= jsonTried) { // {"a":1} and {SSHA}
            return Math.max(json(at), PasswordHashes.hideFrom(scan, at, to));
        }
        return (triggers & Triggers.PEM) != 0 ? PrivateKeys.hide(scan, from, at + 1, to) : at;
    }

    private int separator(int at) {
        if (in[at] == '=') {
            return assignments().follow(at);
        }
        if (at < authorityEnd || Triggers.isInTime(in, from, at)) {
            return at;
        }
        if (at + 2 < to && in[at + 1] == '/' && in[at + 2] == '/') {
            authorityEnd = UrlCredentials.userInfo(scan, from, at, to);
            if (UrlCredentials.isWeb(in, from, at)) {
                return at;
            }
        }
        if (Ascii.endsWith(in, from, at, "oracle:thin")) {
            UrlCredentials.oracleLogin(scan, at + 1, to);
        }
        int hash = PasswordHashes.hideAround(scan, from, at, to);
        if (hash > at || at < urnEnd) {
            return Math.max(hash, at);
        }
        if (Ascii.is(in, from, at, "urn")) {
            urnEnd = NameReader.urnEnd(in, from, to);
        }
        return assignments().follow(at);
    }

    private AssignmentScanner assignments() {
        if (assignments == null) {
            assignments = new AssignmentScanner(scan, from, to);
        }
        return assignments;
    }

    private CommandLines commandLines() {
        if (commandLines == null) {
            commandLines = new CommandLines(scan, from, to);
        }
        return commandLines;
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
        unescaped(scan, start, percentTried, Escaping.FORM, place);
    }
}

package dev.counterfoil.internal.mask.detectors;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.AuthSchemes;
import dev.counterfoil.internal.mask.bytes.Keywords;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.List;

/** Finds JWTs, and the tokens after the words Bearer and Basic. */
public final class AuthTokens {
    private static final String AFTER_TOKEN = "\"'`,;&<>()[]{}\\";

    private static final int SHORTEST_JWT_HEADER = 10;
    private static final Reason JWT = Reason.shape("a JWT");
    private static final Reason BEARER = Reason.shape("a Bearer token");
    private static final Reason BASIC = Reason.shape("a Basic user and password");

    private static final Keywords WORDS_AFTER_BEARER =
            Keywords.of("tokens", "authentication", "authorization", "credentials", "scheme", "header", "prefix");
    private static final List<String> CHALLENGE_PARAMETERS = List.of("realm=", "error=", "scope=");

    private AuthTokens() {}

    /** Hides the JWT or JWE that begins at an index, if one does, and returns how far that was looked into. */
    public static int jwt(Scan scan, int start, int to) {
        byte[] in = scan.in;
        if (in[start + 1] == 'w' && !(start + 3 < to && Ascii.isOneOf(in[start + 3], "gJ"))) {
            return start;
        }
        int header = base64End(in, start, to);
        int end = header;
        int dots = 0;
        while (dots < 4 && end < to && in[end] == '.') {
            int next = base64End(in, end + 1, to);
            if (next == end + 1 && dots >= 2 && !scan.isCut(next)) {
                break;
            }
            end = next;
            dots++;
        }
        boolean whole =
                header - start >= SHORTEST_JWT_HEADER && (dots >= 2 || Ascii.startsWith(in, header, to, ".eyj"));
        if (whole || scan.isCut(end)) {
            scan.hide(start, end, SourceSyntax.PLAIN, JWT);
            return end;
        }
        return header;
    }

    /** Hides the token that follows the blank at an index, if "Bearer" or "Basic" stands before that. */
    public static void afterScheme(Scan scan, int from, int blank, int to) {
        if (Ascii.endsWith(scan.in, from, blank, "bearer")) {
            bearer(scan, blank - "bearer".length(), to);
        } else if (Ascii.endsWith(scan.in, from, blank, "basic")) {
            basic(scan, blank + 1, to);
        }
    }

    /** Hides the token after the word "bearer" at an index, unless that is prose or a challenge. */
    private static void bearer(Scan scan, int word, int to) {
        byte[] in = scan.in;
        int start = Ascii.skipBlanks(in, word + "bearer ".length(), to);
        start += start < to && Ascii.isQuote(in[start]) ? 1 : 0;
        int end = tokenEnd(scan, start, to);
        if (end > start && (scan.isCut(end) || !(isProse(in, word, start, end) || isChallenge(in, start, end, to)))) {
            scan.hide(start, end, SourceSyntax.PLAIN, BEARER);
        }
    }

    /** Hides what follows the word "basic" if it is a user and password in Base64. */
    private static void basic(Scan scan, int afterWord, int to) {
        int start = Ascii.skipBlanks(scan.in, afterWord, to);
        int end = tokenEnd(scan, start, to);
        if (end > start && (scan.isCut(end) || AuthSchemes.basicPair(scan.in, start, end).length > 0)) {
            scan.hide(start, end, SourceSyntax.PLAIN, BASIC);
        }
    }

    private static int base64End(byte[] in, int from, int to) {
        int i = from;
        while (i < to && (Ascii.isLetterOrDigit(in[i]) || in[i] == '-' || in[i] == '_')) {
            i++;
        }
        int padded = i;
        while (padded < to && padded < i + 2 && in[padded] == '=') {
            padded++;
        }
        return padded < to && in[padded] != '.' ? i : padded;
    }

    private static int tokenEnd(Scan scan, int start, int to) {
        // Tokens joined by plus signs would each be read to the end of them all.
        if (!scan.affords(0)) {
            return start;
        }
        int end = Ascii.wordEnd(scan.in, start, to, AFTER_TOKEN);
        if (!scan.affords(end - start)) {
            scan.leaveOut(start, to);
            return start;
        }
        while (end > start && !scan.isCut(end) && Ascii.isOneOf(scan.in[end - 1], ".:!?")) {
            end--;
        }
        return end;
    }

    private static boolean isProse(byte[] in, int bearer, int start, int end) {
        for (int i = start; i < end; i++) {
            if (!Ascii.isLetter(in[i]) || (i > start && in[i] < 'a')) {
                return false;
            }
        }
        return end - start < (in[bearer] == 'b' ? 16 : 6) || WORDS_AFTER_BEARER.has(in, start, end);
    }

    private static boolean isChallenge(byte[] in, int start, int end, int to) {
        return (in[end - 1] == '=' && end + 1 < to && in[end] == '"' && Ascii.isLetterOrDigit(in[end + 1]))
                || CHALLENGE_PARAMETERS.stream().anyMatch(name -> Ascii.startsWith(in, start, end, name));
    }
}

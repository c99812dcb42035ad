package dev.counterfoil.internal.mask;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/** Finds credentials by their shape: JWTs, Bearer and Basic tokens, PEM private keys and a URL's user information. */
public final class Credentials {
    private static final String AFTER_TOKEN = "\"'`,;&<>()[]{}\\";
    private static final String AFTER_URL = "\"<>\\";
    private static final int SHORTEST_JWT_HEADER = 10;
    private static final int LONGEST_PEM_LABEL = 48;
    private static final int LONGEST_PASSWORD = 256;
    /** A user name this long is taken for a token. */
    private static final int LONGEST_USER = 20;

    private static final List<String> WORDS_AFTER_BEARER =
            List.of("tokens", "authentication", "authorization", "credentials", "scheme", "header", "prefix");
    private static final List<String> CHALLENGE_PARAMETERS = List.of("realm=", "error=", "scope=");

    private Credentials() {}

    /** Hides the JWT or JWE that begins at an index, if one does, and returns how far that was looked into. */
    static int jwt(Scan scan, int start, int to) {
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
            scan.hide(start, end, Syntax.PLAIN);
            return end;
        }
        return header;
    }

    /** Hides the token after the word "bearer" at an index, unless that is prose or a challenge. */
    static void bearer(Scan scan, int word, int to) {
        byte[] in = scan.in;
        int start = Ascii.skipBlanks(in, word + "bearer ".length(), to);
        start += start < to && Ascii.isQuote(in[start]) ? 1 : 0;
        int end = tokenEnd(scan, start, to);
        if (end > start && (scan.isCut(end) || !(isProse(in, word, start, end) || isChallenge(in, start, end, to)))) {
            scan.hide(start, end, Syntax.PLAIN);
        }
    }

    /** Hides what follows the word "basic" if it is a user and password in Base64. */
    static void basic(Scan scan, int afterWord, int to) {
        int start = Ascii.skipBlanks(scan.in, afterWord, to);
        int end = tokenEnd(scan, start, to);
        if (end > start && (scan.isCut(end) || basicPair(scan.in, start, end).length > 0)) {
            scan.hide(start, end, Syntax.PLAIN);
        }
    }

    /** Returns the {@code user:password} that a range holds in Base64, or nothing. */
    public static byte[] basicPair(byte[] in, int from, int to) {
        byte[] none = {};
        int end = from;
        while (end < to && (Ascii.isLetterOrDigit(in[end]) || in[end] == '+' || in[end] == '/')) {
            end++;
        }
        if ((end - from) % 4 == 1 || (end < to && in[end] != '=')) {
            return none;
        }
        byte[] pair = Base64.getDecoder().decode(Arrays.copyOfRange(in, from, end));
        boolean text = Utf8.inspect(pair, 0, pair.length) == 0 || (to - from >= 16 && (to - from) % 4 == 0);
        return text && Ascii.indexOf(pair, 0, pair.length, ':') < pair.length ? pair : none;
    }

    /** Hides the block whose "BEGIN" ends at an index if it is a private key, and returns where to go on. */
    static int privateKey(Scan scan, int from, int afterBegin, int to) {
        byte[] in = scan.in;
        int labelEnd = Ascii.indexOf(in, afterBegin, Math.min(to, afterBegin + LONGEST_PEM_LABEL), '-');
        int start = afterBegin - " BEGIN".length();
        while (start > from && in[start - 1] == '-') {
            start--;
        }
        if (in[start] != '-' || Ascii.indexOf(in, afterBegin, labelEnd, "private") == labelEnd) {
            return afterBegin;
        }
        int end = labelEnd;
        while (end < to && !Ascii.startsWith(in, end, to, "---end") && !Ascii.startsWith(in, end, to, "--- end")) {
            end++;
        }
        end = Ascii.indexOf(in, Math.min(to, end + "---end".length()), to, '-');
        while (end < to && in[end] == '-' && !Ascii.startsWith(in, end, to, "-----begin")) {
            end++;
        }
        scan.hide(start, end, Syntax.TEXT_TREE);
        return end;
    }

    /** Hides the credentials of the URL whose "://" is at an index, and returns where its host and port end. */
    static int userInfo(Scan scan, int from, int colon, int to) {
        byte[] in = scan.in;
        int start = colon + "://".length();
        int host = start;
        while (host < to && (Ascii.isLetterOrDigit(in[host]) || in[host] == '.' || in[host] == '-')) {
            host++;
        }
        if (host < to && in[host] == '/') {
            return host;
        }
        int end = Ascii.wordEnd(in, host, to, "/?#" + AFTER_URL);
        int password = Ascii.indexOf(in, start, end, ':') + 1;
        int at = end - 1;
        while (at >= start && in[at] != '@') {
            at--;
        }
        if (scan.isCut(end)) {
            at = end;
        } else if (at < start && password < end && in[start] != '[' && !isPort(in, password, end)) {
            // A password with a slash in it, which its writer did not escape.
            int limit = Ascii.wordEnd(in, end, Math.min(to, end + LONGEST_PASSWORD), AFTER_URL);
            at = Ascii.indexOf(in, end, limit, '@');
            at = at < limit || scan.isCut(at) ? at : -1;
        }
        if (at > start) {
            boolean web = isWeb(in, from, colon);
            boolean hasPassword = password < at;
            int userEnd = Math.min(at, password - 1);
            if (userEnd > start && (userEnd - start >= LONGEST_USER || (!hasPassword && (web || password == at)))) {
                scan.hide(start, userEnd, Syntax.PATH_SEGMENT);
            }
            if (hasPassword) {
                scan.hide(password, at, Syntax.PATH_SEGMENT);
            }
        }
        return at > start ? Math.max(at, hostEnd(in, at, to)) : hostEnd(in, start, end);
    }

    /** Hides the password in the {@code user/password@host} of Oracle's JDBC URLs. */
    static void oracleLogin(Scan scan, int start, int to) {
        int end = Ascii.wordEnd(scan.in, start, Math.min(to, start + LONGEST_PASSWORD), "@");
        int password = Ascii.indexOf(scan.in, start, end, '/') + 1;
        if (password < end) {
            scan.hide(password, end, Syntax.PLAIN);
        }
    }

    /** Returns whether the scheme before a colon is HTTP or HTTPS. */
    static boolean isWeb(byte[] in, int from, int colon) {
        return Ascii.endsWith(in, from, colon, "https") || Ascii.endsWith(in, from, colon, "http");
    }

    private static int hostEnd(byte[] in, int from, int to) {
        return Ascii.wordEnd(in, from, to, "/?#,;'" + AFTER_URL);
    }

    private static boolean isPort(byte[] in, int from, int to) {
        int end = Ascii.skipDigits(in, from, to);
        return end > from && (end == to || Ascii.isOneOf(in[end], ",;.)'"));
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
        return end - start < (in[bearer] == 'b' ? 16 : 6) || Ascii.isAny(in, start, end, WORDS_AFTER_BEARER);
    }

    private static boolean isChallenge(byte[] in, int start, int end, int to) {
        return (in[end - 1] == '=' && end + 1 < to && in[end] == '"' && Ascii.isLetterOrDigit(in[end + 1]))
                || CHALLENGE_PARAMETERS.stream().anyMatch(name -> Ascii.startsWith(in, start, end, name));
    }
}

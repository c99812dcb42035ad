package dev.counterfoil.internal.mask.detectors;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;

/** Finds the user information in a URL. */
public final class UrlCredentials {
    private static final Reason REASON = Reason.shape("credentials in a URL");
    private static final String AFTER_URL = "\"<>\\";
    private static final int LONGEST_PASSWORD = 256;

    /** A user name this long is taken for a token. */
    private static final int LONGEST_USER = 20;

    private static final int HTTP = Ascii.four("http");
    private static final int TTPS = Ascii.four("ttps");

    private UrlCredentials() {}

    /** Hides the credentials of the URL whose "://" is at an index, and returns where its host and port end. */
    public static int userInfo(Scan scan, int from, int colon, int to) {
        byte[] in = scan.in;
        int start = colon + "://".length();
        int host = plainHostEnd(in, start, to);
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
                scan.hide(start, userEnd, SourceSyntax.PATH_SEGMENT, REASON);
            }
            if (hasPassword) {
                scan.hide(password, at, SourceSyntax.PATH_SEGMENT, REASON);
            }
        }
        return at > start ? Math.max(at, hostEnd(in, at, to)) : hostEnd(in, start, end);
    }

    /** Hides the password in the {@code user/password@host} of Oracle's JDBC URLs. */
    public static void oracleLogin(Scan scan, int start, int to) {
        int end = Ascii.wordEnd(scan.in, start, Math.min(to, start + LONGEST_PASSWORD), "@");
        int password = Ascii.indexOf(scan.in, start, end, '/') + 1;
        if (password < end) {
            scan.hide(password, end, SourceSyntax.PLAIN, REASON);
        }
    }

    /** Returns whether the scheme before a colon is HTTP or HTTPS. */
    public static boolean isWeb(byte[] in, int from, int colon) {
        return Ascii.endsWith(in, from, colon, "https") || Ascii.endsWith(in, from, colon, "http");
    }

    /** Returns whether the colon at an index is that of a URL such as {@code https://shop.example/}, which has no user. */
    static boolean isWebWithoutUser(byte[] in, int from, int colon, int to) {
        if (colon + 2 >= to || in[colon + 1] != '/' || in[colon + 2] != '/' || colon - from < 4) {
            return false;
        }
        if (Ascii.four(in, colon - 4) != HTTP && Ascii.four(in, colon - 4) != TTPS) {
            return false;
        }
        int host = plainHostEnd(in, colon + "://".length(), to);
        return host < to && in[host] == '/';
    }

    private static int plainHostEnd(byte[] in, int from, int to) {
        int i = from;
        while (i < to && (Triggers.isInKey(in[i]) || in[i] == '.')) {
            i++;
        }
        return i;
    }

    private static int hostEnd(byte[] in, int from, int to) {
        return Ascii.wordEnd(in, from, to, "/?#,;'" + AFTER_URL);
    }

    private static boolean isPort(byte[] in, int from, int to) {
        int end = Ascii.skipDigits(in, from, to);
        return end > from && (end == to || Ascii.isOneOf(in[end], ",;.)'"));
    }
}

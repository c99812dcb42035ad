package dev.counterfoil.internal.mask.detectors;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.scan.Scan;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** Finds IP addresses, and hides the part that tells one host from its neighbours. */
public final class IpAddressMasking {
    private static final Reason REASON = new Reason(Reason.Rule.PERSONAL_DATA, "", "an IP address");
    private static final int WIDEST = 45;

    /** The groups of an IPv6 address that name its site. */
    private static final int KEPT_GROUPS = 3;

    private IpAddressMasking() {}

    /** Returns an address with its last part set to zero, so that it is still an address. Other text is returned. */
    public static String withoutHost(String address) {
        byte[] in = address.getBytes(UTF_8);
        int dot = address.lastIndexOf('.');
        if (dot >= 0) {
            return Ascii.skipDigits(in, dot + 1, in.length) == in.length ? address.substring(0, dot) + ".0" : address;
        }
        if (address.indexOf(':') < 0) {
            return address;
        }
        String site = address.substring(0, siteEnd(in, 0, in.length));
        return site.endsWith("::") ? site : site + ":";
    }

    static void hideAll(Scan scan, int from, int to) {
        byte[] in = scan.in;
        int end;
        for (int start = from; start < to; start = end + 1) {
            end = start;
            while (end < to && (Ascii.isLetterOrDigit(in[end]) || in[end] == ':' || in[end] == '.')) {
                end++;
            }
            if (end - start >= "0.0.0.0".length() && !hideVersion4(scan, from, start, end)) {
                hideVersion6(scan, start, in[end - 1] == '.' ? end - 1 : end);
            }
        }
    }

    /** Looks between the colons of a word, since a name or a port may be joined to the address. */
    private static boolean hideVersion4(Scan scan, int from, int word, int wordEnd) {
        byte[] in = scan.in;
        boolean found = false;
        int end;
        for (int start = word; start < wordEnd; start = end + 1) {
            end = Ascii.indexOf(in, start, wordEnd, ':');
            int last = end > start && in[end - 1] == '.' ? end - 1 : end;
            int host = lastOctet(in, start, last);
            if (host > start && !isVersionOfProduct(in, from, start)) {
                hide(scan, start, host, last);
                found = true;
            }
        }
        return found;
    }

    /** Returns where the fourth of four octets begins, or -1. */
    private static int lastOctet(byte[] in, int from, int to) {
        int start = from;
        for (int octet = 1; ; octet++) {
            int end = Ascii.skipDigits(in, start, Math.min(to, start + 3));
            if (end == start || Integer.parseInt(Ascii.string(in, start, end)) > 255) {
                return -1;
            }
            if (octet == 4 || end == to || in[end] != '.') {
                return octet == 4 && end == to ? start : -1;
            }
            start = end + 1;
        }
    }

    /** Knows {@code Chrome/120.0.0.0}. */
    private static boolean isVersionOfProduct(byte[] in, int from, int number) {
        int start = number - 1;
        while (start > Math.max(from, number - WIDEST) && Ascii.isLetter(in[start - 1])) {
            start--;
        }
        return number > from && in[number - 1] == '/' && Ascii.isUpperCase(in[start]);
    }

    private static void hideVersion6(Scan scan, int word, int end) {
        byte[] in = scan.in;
        int first = Ascii.indexOf(in, word, end, ':');
        boolean named = first - word > 4 || IntStream.range(word, first).anyMatch(i -> !HexFormat.isHexDigit(in[i]));
        int start = named ? first + 1 : word; // client:2001:db8::1
        if (start >= end || end - start > WIDEST || (!Ascii.isDigit(in[start]) && (in[start] | 0x20) != 'f')) {
            return;
        }
        int colons = 0;
        int group = 0;
        boolean shortened = false;
        for (int i = start; i < end; i++) {
            shortened |= in[i] == ':' && in[i - 1] == ':';
            colons += in[i] == ':' ? 1 : 0;
            group = in[i] == ':' ? 0 : group + 1;
            if (group > 4 || (group > 0 && !HexFormat.isHexDigit(in[i]))) {
                return;
            }
        }
        int host = siteEnd(in, start, end);
        if (host < end && (shortened || colons == 7 || (scan.isCut(end) && colons >= KEPT_GROUPS))) {
            hide(scan, start, host, end);
        }
    }

    /** Finds the end of the third colon, or of a double colon before that. */
    private static int siteEnd(byte[] in, int from, int to) {
        int i = from;
        for (int colons = 0; i < to && colons < KEPT_GROUPS; i++) {
            colons += in[i] != ':' ? 0 : i > from && in[i - 1] == ':' ? KEPT_GROUPS : 1;
        }
        return i;
    }

    private static void hide(Scan scan, int start, int host, int end) {
        scan.edits.add(host, end, scan.rules.style().concealEnd(scan.in, start, end), REASON);
    }
}

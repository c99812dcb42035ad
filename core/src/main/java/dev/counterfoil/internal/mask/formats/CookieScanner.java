package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Keywords;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.names.ValueKind;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;

/** Hides the values in {@code Cookie} and {@code Set-Cookie}, and keeps the names and attributes. */
public final class CookieScanner {
    private static final Reason REASON = Reason.shape("a cookie");
    private static final Keywords ATTRIBUTES = Keywords.of(
            "path",
            "domain",
            "expires",
            "max-age",
            "samesite",
            "secure",
            "httponly",
            "partitioned",
            "priority",
            "version");

    private CookieScanner() {}

    public static void scan(Scan scan, int to, boolean withAttributes) {
        byte[] in = scan.in;
        boolean attributes = false;
        int end;
        for (int start = Ascii.skipSpace(in, 0, to); start < to; start = Ascii.skipSpace(in, end + 1, to)) {
            end = Ascii.indexOf(in, start, to, ';');
            int equals = Ascii.indexOf(in, start, end, '=');
            if (attributes && isAttribute(in, start, equals)) {
                // Some runtimes join several cookies with commas.
                int comma = Ascii.indexOf(in, start, end, ',');
                int next = Ascii.indexOf(in, comma, end, '=');
                TextScanner.scan(scan, start, next < end ? comma : end, scan.rules.loose());
                hide(scan, Math.min(end, next + 1), end);
            } else if (equals == end || (equals + 1 < end && in[equals + 1] == '=')) {
                // A cookie with no name, whose Base64 may end in equals signs.
                hide(scan, start, end);
            } else {
                if (equals + 1 < end && in[equals + 1] == '"') {
                    end = Ascii.indexOf(in, Ascii.closingQuote(in, equals + 1, to), to, ';');
                }
                TextScanner.scan(scan, start, equals, scan.rules.loose());
                hide(scan, equals + 1, end);
            }
            attributes = withAttributes;
        }
    }

    private static boolean isAttribute(byte[] in, int start, int equals) {
        return ATTRIBUTES.has(in, start, Ascii.wordEnd(in, start, equals, ","));
    }

    private static void hide(Scan scan, int from, int to) {
        if (from < to) {
            // A language or a theme in a cookie would otherwise take that word out of every record.
            boolean plain = scan.kind(from, to, SourceSyntax.PLAIN).compareTo(ValueKind.WORDS) <= 0;
            scan.hide(
                    from,
                    to,
                    SourceSyntax.PLAIN,
                    REASON,
                    plain ? KnownSecrets.Use.ERRORS : KnownSecrets.Use.EVERYWHERE);
        }
    }
}

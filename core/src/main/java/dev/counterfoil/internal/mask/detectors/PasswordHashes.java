package dev.counterfoil.internal.mask.detectors;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Keywords;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.List;

/** Finds password hashes by the name of their algorithm. */
public final class PasswordHashes {
    private static final Reason REASON = Reason.shape("a password hash");
    private static final int SHORTEST_REST = 16;

    /** How hashes begin, in lower case: in crypt's format, Django, PostgreSQL, Werkzeug, Jakarta Security and LDAP. */
    private static final List<String> BEGINNINGS = List.of("""
            $2a$ $2b$ $2x$ $2y$ $1$ $5$ $6$ $7$ $y$ $gy$ $p$ $h$ $s$ $apr1$ $sha1$ $argon2i$ $argon2d$ $argon2id$ $scrypt$
            $s0$ $pbkdf2$ $pbkdf2-sha256$ $pbkdf2-sha512$ $bcrypt-sha256$ pbkdf2_sha1$ pbkdf2_sha256$ scrypt$
            scram-sha-256$ pbkdf2: scrypt: pbkdf2withhmacsha1: pbkdf2withhmacsha224: pbkdf2withhmacsha256:
            pbkdf2withhmacsha384: pbkdf2withhmacsha512: md5$ sha1$ sha256$""".split("\\s", -1));

    private static final List<String> BEFORE_COLON =
            BEGINNINGS.stream().filter(beginning -> beginning.endsWith(":")).toList();

    /** What follows the opening brace. */
    private static final Keywords SCHEMES = Keywords.of("""
            ssha} sha} ssha256} ssha512} sha256} sha512} md5} smd5} crypt} pbkdf2} bcrypt} scrypt} argon2}
            pbkdf2-sha256} pbkdf2-sha512} pbkdf2_sha256} noop}""".split("\\s", -1));

    private PasswordHashes() {}

    /** Hides the hash whose algorithm ends with the dollar sign or colon at an index, and returns where to go on. */
    public static int hideAround(Scan scan, int from, int at, int to) {
        byte[] in = scan.in;
        // Few names end in one of these, and every algorithm that a colon follows does.
        if (in[at] == ':' && (at == from || !Ascii.isOneOf(in[at - 1], "1246t"))) {
            return at;
        }
        for (String beginning : in[at] == ':' ? BEFORE_COLON : BEGINNINGS) {
            if (Ascii.endsWith(in, from, at + 1, beginning)) {
                return hide(scan, at + 1 - beginning.length(), at + 1, to, SHORTEST_REST);
            }
        }
        return at;
    }

    /** Hides the hash whose scheme opens with the brace at an index, and returns where to go on. */
    public static int hideFrom(Scan scan, int brace, int to) {
        int scheme = SCHEMES.lengthAt(scan.in, brace + 1, to);
        if (scheme == 0) {
            return brace;
        }
        // Spring Security's {noop} is followed by the password itself.
        boolean clear = Ascii.startsWith(scan.in, brace, to, "{noop}");
        return hide(scan, brace, brace + 1 + scheme, to, clear ? 1 : SHORTEST_REST);
    }

    private static int hide(Scan scan, int start, int rest, int to, int shortest) {
        int end = Ascii.wordEnd(scan.in, rest, to, "\"'`<>&;(){}[]\\");
        if (end - rest < shortest && !scan.isCut(end)) {
            return start;
        }
        scan.hide(start, end, SourceSyntax.PLAIN, REASON);
        return end;
    }
}

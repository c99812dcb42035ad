package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.bytes.Unescaped;
import dev.counterfoil.internal.mask.detectors.Triggers;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.Meaning;
import dev.counterfoil.internal.mask.names.Siblings;
import dev.counterfoil.internal.mask.paths.PathMatcherState;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;

/** Masks the {@code name=value} lists of queries, forms and matrix parameters. */
public final class ParameterScanner {
    static final FieldRule ONE_TIME_CODE = FieldRule.secret(new Reason(Reason.Rule.NAME_AND_VALUE, "code", "code"));

    private static final int SHORTEST_LONE_CODE = 16;
    private static final int SHORTEST_CODE = 6;

    private ParameterScanner() {}

    public static void scan(Scan scan, int from, int to, char separator, PathMatcherState root) {
        byte[] in = scan.in;
        SiblingGroups siblings = new SiblingGroups(scan);
        SourceSyntax syntax = separator == '&' ? SourceSyntax.FORM_VALUE : SourceSyntax.PATH_SEGMENT;
        Boolean oauth = null;
        int end;
        for (int start = from; start < to; start = end + 1) {
            end = Ascii.indexOf(in, start, to, separator);
            int equals = Ascii.indexOf(in, start, end, '=');
            if (equals >= end - 1) {
                if (root.strict() && end > start && !isBareName(in, start, end)) {
                    scan.hide(start, end, syntax, Reason.STRICT_MODE);
                }
                TextScanner.scan(scan, start, end, syntax.escaping, root);
                continue;
            }
            FieldRule rule = scan.rules.names().rule(in, start, equals, syntax.escaping);
            PathMatcherState place =
                    root.matters() ? root.field(Unescaped.string(syntax.escaping, in, start, equals)) : root;
            if (rule.is(Meaning.CODE)) {
                oauth = oauth == null ? speakOauth(scan, from, to) : oauth;
                rule = isOneTimeCode(scan, equals + 1, end, oauth) ? rule.and(ONE_TIME_CODE) : rule;
            }
            if (Siblings.concern(rule)) {
                siblings.note(rule, equals + 1, end, syntax, row(Unescaped.string(syntax.escaping, in, start, equals)));
            }
            if (!scan.judge(place.apply(rule), place, equals + 1, end, syntax)
                    && !hideUnescapedBase64(scan, rule, equals + 1, end)) {
                TextScanner.scan(scan, equals + 1, end, syntax.escaping, place);
            }
            if (rule.is(Meaning.SUSPECT)) {
                // No real name, so the equals sign may belong to a document.
                TextScanner.scan(scan, start, end, syntax.escaping, root);
            } else if (scan.rules.readsAllText()) {
                TextScanner.scan(scan, start, equals, syntax.escaping, root);
            }
        }
        siblings.settle(0, !scan.isCut(to));
        if (Ascii.wordEnd(in, from, to, "\"'<") < to) {
            // Something was not escaped, so a separator may lie inside a secret.
            TextScanner.scan(scan, from, to, root);
        }
    }

    /** A plus sign that its sender left in a key would read as a space, and the key as words. */
    private static boolean hideUnescapedBase64(Scan scan, FieldRule rule, int from, int to) {
        return rule.hidesAny()
                && Ascii.indexOf(scan.in, from, to, '+') < to
                && scan.kind(from, to, SourceSyntax.PATH_SEGMENT).isGenerated()
                && scan.judge(rule, from, to, SourceSyntax.PATH_SEGMENT);
    }

    /** Returns a number for the first index in a name such as {@code f[1][value]}, or 0 if it has none. */
    private static int row(String name) {
        return name.chars()
                .dropWhile(c -> !Ascii.isDigit(c))
                .takeWhile(Ascii::isDigit)
                .reduce(0, (row, digit) -> 31 * row + digit);
    }

    private static boolean isBareName(byte[] in, int from, int to) {
        return in[to - 1] == '=' && Triggers.first(in, from, to) == to - 1;
    }

    /** Returns whether a body is written like a form, whatever its declared type. */
    static boolean resembleForm(byte[] in, int from, int to) {
        int i = from;
        while (i < to && (ValueSpan.isInName(in[i]) || Ascii.isOneOf(in[i], "[]+"))) {
            i++;
        }
        int end = Ascii.trimEnd(in, from, to);
        if (i == from || i >= end || in[i] != '=' || Ascii.wordEnd(in, i, end, "") < end) {
            return false;
        }
        for (int next = Ascii.indexOf(in, i, end, '&'); next < end; next = i) {
            i = Ascii.indexOf(in, next + 1, end, '&');
            if (Ascii.indexOf(in, next, i, '=') == i) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether OAuth's parameters are in a range, or may have been cut off it. */
    static boolean speakOauth(Scan scan, int from, int to) {
        return scan.isCut(to)
                || Ascii.indexOf(scan.in, from, to, "state=") < to
                || Ascii.indexOf(scan.in, from, to, "grant_type=") < to;
    }

    /** Tells OAuth's {@code code} from that of a country or a coupon. */
    static boolean isOneTimeCode(Scan scan, int from, int to, boolean oauth) {
        return scan.isCut(to) || to - from >= (oauth ? SHORTEST_CODE : SHORTEST_LONE_CODE);
    }
}

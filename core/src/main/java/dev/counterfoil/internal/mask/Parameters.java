package dev.counterfoil.internal.mask;

/** Masks the {@code name=value} lists of queries, forms and matrix parameters. */
final class Parameters {
    static final int SHORTEST_LONE_CODE = 16;
    private static final int SHORTEST_CODE = 6;

    private Parameters() {}

    static void scan(Scan scan, int from, int to, char separator, Place root) {
        byte[] in = scan.in;
        Pairs pairs = new Pairs(scan);
        Syntax syntax = separator == '&' ? Syntax.FORM_VALUE : Syntax.PATH_SEGMENT;
        Boolean oauth = null;
        int end;
        for (int start = from; start < to; start = end + 1) {
            end = Ascii.indexOf(in, start, to, separator);
            int equals = Ascii.indexOf(in, start, end, '=');
            if (equals >= end - 1) {
                if (root.strict() && end > start && !isBareName(in, start, end)) {
                    scan.hide(start, end, syntax);
                }
                scan.text(start, end, syntax.escaping, root);
                continue;
            }
            int traits = scan.rules.names().traits(in, start, equals, syntax.escaping);
            Place place = root.matters() ? root.field(Unescaped.string(syntax.escaping, in, start, equals)) : root;
            if ((traits & Names.CODE) != 0) {
                oauth = oauth == null ? speakOauth(scan, from, to) : oauth;
                traits |= isOneTimeCode(scan, equals + 1, end, oauth) ? Names.HIDDEN : 0;
            }
            if ((traits & Names.HIDDEN) != 0 || place.hidesScalar()) {
                scan.hide(equals + 1, end, syntax);
            } else {
                pairs.note(traits, equals + 1, end, syntax);
                scan.text(equals + 1, end, syntax.escaping, place);
            }
            if ((traits & Names.SUSPECT) != 0) {
                // No real name, so the equals sign may belong to a document.
                scan.text(start, end, syntax.escaping, root);
            } else if (!scan.rules.patterns().isEmpty()) {
                scan.text(start, equals, syntax.escaping, root);
            }
        }
        pairs.settle(0, !scan.isCut(to));
        if (Ascii.wordEnd(in, from, to, "\"'<") < to) {
            // Something was not escaped, so a separator may lie inside a secret.
            TextScanner.scan(scan, from, to, root);
        }
    }

    private static boolean isBareName(byte[] in, int from, int to) {
        return in[to - 1] == '=' && Triggers.first(in, from, to) == to - 1;
    }

    /** Returns whether a body is written like a form, whatever its declared type. */
    static boolean resembleForm(byte[] in, int from, int to) {
        int i = from;
        while (i < to && (Extent.isInName(in[i]) || Ascii.isOneOf(in[i], "[]+"))) {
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

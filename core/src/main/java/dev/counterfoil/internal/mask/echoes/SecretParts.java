package dev.counterfoil.internal.mask.echoes;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.AuthSchemes;
import dev.counterfoil.internal.mask.bytes.Escaping;
import dev.counterfoil.internal.mask.bytes.Unescaped;

/** Lists a hidden value and the parts of it that an application would take out and might repeat. */
final class SecretParts {

    /** Takes the parts of a value. */
    interface Visitor {
        /**
         * Takes one part.
         *
         * @param open whether it is only the start of something longer
         * @param word whether it is merely one of the value's words
         */
        void visit(byte[] utf8, int from, int to, boolean open, boolean word);
    }

    private SecretParts() {}

    static void forEach(byte[] value, int from, int to, Visitor visitor) {
        boolean open = to - from == KnownSecrets.LONGEST;
        int start = Ascii.skipSpace(value, from, to);
        int last = Ascii.trimEnd(value, start, to);
        if (last - start > 2 && Ascii.isQuote(value[start]) && (open || value[last - 1] == value[start])) {
            start++;
            last--;
        }
        visit(value, from, to, open, false, visitor);
        if (last - start < to - from) {
            visit(value, start, last, open, false, visitor);
        }
        Unescaped decoded = Unescaped.of(Escaping.PERCENT, value, start, last, open);
        if (decoded != null) {
            visit(decoded.bytes(), 0, decoded.length(), open, false, visitor);
        }
        int word = Ascii.wordEnd(value, start, last, "");
        int rest = Ascii.skipSpace(value, word, last);
        boolean scheme = AuthSchemes.isName(value, start, word);
        if (!scheme && word < last) {
            visit(value, start, word, false, true, visitor);
        }
        visit(value, rest, last, open, !scheme, visitor);
        byte[] pair = AuthSchemes.basicPair(value, rest < last ? rest : start, last);
        visit(pair, 0, pair.length, open, false, visitor);
        visit(pair, Ascii.indexOf(pair, 0, pair.length, ':') + 1, pair.length, open, false, visitor);
    }

    private static void visit(byte[] utf8, int from, int to, boolean open, boolean word, Visitor visitor) {
        if (KnownSecrets.isLongEnough(utf8, from, to)) {
            visitor.visit(utf8, from, to, open, word);
        }
    }
}

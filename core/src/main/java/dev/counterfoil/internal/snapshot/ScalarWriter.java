package dev.counterfoil.internal.snapshot;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.ValueKind;
import dev.counterfoil.internal.mask.names.ValueKinds;
import dev.counterfoil.internal.snapshot.Representation.Syntax;

/** Masks, cuts and writes the strings and numbers of one snapshot. */
record ScalarWriter(JsonWriter json, Masker masker, KnownSecrets knownSecrets, int maxLength) {
    /** No shorter number is a card's. */
    private static final int SHORTEST_SECRET_NUMBER = 12;
    /** However little room is left, a cut that keeps less than this would save less than its mark takes. */
    private static final int SHORTEST_CUT = 32;

    private static final int LONGEST_ESCAPE = 6;
    private static final int LONGEST_NAME = 128;
    /** A longer hidden text is not copied for the sake of a style. */
    private static final int LONGEST_STYLED = 64 * 1024;

    /** Writes a scalar, cut if it would end past the given offset. */
    void write(Syntax syntax, CharSequence text, FieldRule name, int end) {
        if (masker.isOtherNumber(name, text)) {
            if (syntax == Syntax.NUMBER) {
                json.literal(text.toString());
            } else {
                json.string(text.toString());
            }
            return;
        }
        if (syntax == Syntax.KEYWORD || (syntax == Syntax.NUMBER && isPlainNumber(text.toString(), end))) {
            json.literal(text.toString());
            return;
        }
        Bytes out = json.bytes();
        int start = out.length();
        json.string(masked(text, Math.min(maxLength, Math.max(end - start, SHORTEST_CUT))));
        int overshoot = out.length() - end;
        if (overshoot > 2 * SHORTEST_CUT) {
            // Escapes and wide characters took more than one byte each.
            out.length(start);
            json.string(masked(text, Math.min(maxLength, Math.max((end - start) / LONGEST_ESCAPE, SHORTEST_CUT))));
        }
    }

    /** Returns whether a rule hides a scalar. A long one is judged by its start. */
    boolean isHiddenBy(FieldRule rule, Syntax syntax, CharSequence text) {
        if (!rule.hidesAny() || rule.hidesAll()) {
            return rule.hidesAll();
        }
        return rule.hides(syntax == Syntax.KEYWORD ? ValueKind.KEYWORD : ValueKinds.ofString(asEcho(text)));
    }

    /** Returns a hidden scalar in the configured style. */
    String concealed(CharSequence text) {
        if (text.length() > LONGEST_STYLED) {
            knownSecrets.add(asEcho(text));
            return Masker.HIDDEN;
        }
        return masker.conceal(text.toString(), knownSecrets);
    }

    /** Returns as much of a hidden text as the echoes read. */
    static String asEcho(CharSequence text) {
        return text.subSequence(0, Math.min(text.length(), KnownSecrets.LONGEST + 1))
                .toString();
    }

    /** Returns a map's key as a member's name, given the rule of the map. */
    String name(String key, FieldRule map) {
        if (map.governsMembers() && isHiddenBy(map.memberName(masker.rule(key)), Syntax.STRING, key)) {
            return concealed(key);
        }
        return masked(key, LONGEST_NAME);
    }

    private String masked(CharSequence text, int maxChars) {
        int length = text.length();
        if (length <= maxChars) {
            return masker.text(text.toString(), knownSecrets);
        }
        // One more character tells the masker that a secret may lie across the cut.
        String start = text.subSequence(0, maxChars + 1).toString();
        return masker.text(start, maxChars, knownSecrets) + Mark.more(length - maxChars, "character");
    }

    /** NaN, the infinities, a card's number and what must be cut are written as strings. */
    private boolean isPlainNumber(String number, int end) {
        int length = number.length();
        if (!Character.isDigit(number.charAt(length - 1))) {
            return false;
        }
        boolean fits = length <= SHORTEST_CUT
                || length <= Math.min(maxLength, end - json.bytes().length());
        return length < SHORTEST_SECRET_NUMBER
                || (fits && masker.text(number, knownSecrets).equals(number));
    }
}

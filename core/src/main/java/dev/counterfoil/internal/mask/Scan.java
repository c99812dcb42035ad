package dev.counterfoil.internal.mask;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;

/**
 * One input being masked: its UTF-8, and the edits that scanners have asked for.
 *
 * <p>Text inside text is unescaped and scanned as an input of its own. All layers draw on one budget, in proportion to
 * the outermost input, and what the budget does not cover is hidden unread. That keeps the whole linear.
 */
final class Scan {
    private static final int MAX_LAYERS = 8;
    private static final int BUDGET_PER_BYTE = 16;
    private static final int BUDGET_AT_LEAST = 4096;

    final Rules rules;
    final byte[] in;
    final KnownSecrets knownSecrets;
    final Edits edits = new Edits();

    private final int length;
    private final int layer;
    private long budget;
    private int cutAt;

    Scan(Rules rules, byte[] in, int length, boolean cut, KnownSecrets knownSecrets) {
        this(rules, in, length, cut, knownSecrets, 0, (long) BUDGET_PER_BYTE * length + BUDGET_AT_LEAST);
    }

    private Scan(Rules rules, byte[] in, int length, boolean cut, KnownSecrets knownSecrets, int layer, long budget) {
        this.rules = rules;
        this.in = in;
        this.length = length;
        this.cutAt = cut ? length : -1;
        this.knownSecrets = knownSecrets;
        this.layer = layer;
        this.budget = budget;
    }

    /** Returns whether the input breaks off here, so that what ends here may be the start of something longer. */
    boolean isCut(int at) {
        return at == cutAt;
    }

    /** Notes that a document breaks off at the end of a range, although nobody said that the input was cut. */
    void breaksOff(int at) {
        if (at == length) {
            cutAt = at;
        }
    }

    /** Takes bytes that are read once more from the budget, and returns whether it covered them. */
    boolean affords(int bytes) {
        budget -= bytes;
        return budget >= 0;
    }

    /** Hides a value and notes it as an echo. */
    void hide(int from, int to, Syntax syntax) {
        String replacement = Masker.HIDDEN;
        if (!affords(to - from)) {
            knownSecrets.overflow();
        } else if (syntax.isTree()) {
            Leaves.note(in, from, to, syntax, knownSecrets);
        } else {
            Unescaped value = Unescaped.of(syntax.escaping, in, from, to, isCut(to));
            replacement = value == null
                    ? conceal(in, from, to, isCut(to))
                    : conceal(value.bytes(), 0, value.length(), isCut(to));
        }
        edits.add(from, to, syntax.written(replacement));
    }

    /** Masks a value that is not itself secret as free text. */
    void text(int from, int to, Escaping escaping, Place place) {
        if (!unescaped(from, to, escaping, place)) {
            TextScanner.scan(this, from, to, place);
        }
    }

    /** Masks what a range says once its escapes are undone. Returns false, having done nothing, if it has none. */
    boolean unescaped(int from, int to, Escaping escaping, Place place) {
        Unescaped text = Unescaped.of(escaping, in, from, to, isCut(to));
        if (text == null) {
            return false;
        }
        if (layer == MAX_LAYERS || !affords(to - from)) {
            leaveOut(from, to);
            return true;
        }
        Scan inner = new Scan(rules, text.bytes(), text.length(), isCut(to), knownSecrets, layer + 1, budget);
        TextScanner.scan(inner, 0, text.length(), place);
        budget = inner.budget;
        text.carryBack(inner.edits, edits);
        return true;
    }

    /** Hides a range unread. Its secrets are unknown, so no text can be cleared of their echoes. */
    void leaveOut(int from, int to) {
        edits.add(from, to, Masker.HIDDEN);
        knownSecrets.overflow();
    }

    void writeTo(Bytes out) {
        edits.apply(in, 0, length, out);
    }

    /** Returns the masked input, which is the given string itself if nothing was hidden. */
    String result(String original) {
        if (edits.size() == 0) {
            return original;
        }
        Bytes out = new Bytes(length + 8);
        writeTo(out);
        return out.toString();
    }

    private String conceal(byte[] value, int from, int to, boolean cut) {
        knownSecrets.add(value, from, to);
        return cut ? Masker.HIDDEN : rules.style().conceal(value, from, to);
    }
}

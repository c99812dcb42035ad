package dev.counterfoil.internal.mask.echoes;

import dev.counterfoil.internal.mask.bytes.Ascii;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rules out cheaply that a text repeats any of some secrets, as nearly every text does not.
 *
 * <p>Each secret has an anchor: a run of its letters and digits, which escaping leaves as they are. If the shortest
 * anchor has n bytes, then reading four bytes at every (n - 3)th place of a text is sure to land inside any anchor.
 */
final class EchoFilter {
    private static final int GRAM = 4;
    private static final int LONGEST_ANCHOR = 12;
    private static final int LONGEST_REMNANT = 64;
    private static final int MAX_SECRETS = 256;

    /** A secret in an array, and where its anchor is. */
    @SuppressWarnings("ArrayRecordComponent") // Lent, never copied or compared.
    private record Anchor(byte[] secret, int secretFrom, int from, int to) {}

    private final List<Anchor> anchors = new ArrayList<>(2);
    /** A bit for the hash of each four bytes in an anchor. */
    private final long[] grams;

    private final int hashShift;

    private int step = LONGEST_ANCHOR - GRAM + 1;
    private boolean useless;

    /** Creates a filter with a table that suits the number of secrets, which is mostly one or two. */
    EchoFilter(int secrets) {
        int hashBits = secrets <= 2 ? 10 : 12;
        grams = new long[(1 << hashBits) / Long.SIZE];
        hashShift = Integer.SIZE - hashBits;
    }

    void add(byte[] secret, int from, int to) {
        int best = from;
        int length = 0;
        int end;
        for (int i = from; i < to && length < LONGEST_ANCHOR; i = end + 1) {
            end = Ascii.skipLettersAndDigits(secret, i, Math.min(to, i + LONGEST_ANCHOR));
            if (end - i > length) {
                best = i;
                length = end - i;
            }
        }
        useless |= length < GRAM || anchors.size() == MAX_SECRETS;
        if (!useless) {
            anchors.add(new Anchor(secret, from, best, best + length));
            step = Math.min(step, length - GRAM + 1);
            for (int i = best; i + GRAM <= best + length; i++) {
                int hash = hash(secret, i);
                grams[hash >>> 6] |= 1L << hash;
            }
        }
    }

    /** Returns false only if no secret stands whole in a text. */
    boolean mayHold(byte[] in, int length) {
        if (useless) {
            return true;
        }
        // A text made to collide is left to the full search, whose time does not depend on the number of secrets.
        int comparisons = length + MAX_SECRETS;
        for (int i = 0; i + GRAM <= length; i += step) {
            int hash = hash(in, i);
            if ((grams[hash >>> 6] & (1L << hash)) != 0) {
                comparisons -= anchors.size();
                if (comparisons < 0 || holdsAnchorAround(in, i, length)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns false only if no secret that stops short of its anchor's end stands before an index. */
    boolean mayEndInRemnant(byte[] in, int end) {
        for (Anchor anchor : anchors) {
            int longest = Math.min(end, Math.min(LONGEST_REMNANT, anchor.to - anchor.secretFrom));
            for (int k = KnownSecretFinder.SHORTEST_CUT; k <= longest; k++) {
                if (Arrays.equals(in, end - k, end, anchor.secret, anchor.secretFrom, anchor.secretFrom + k)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean holdsAnchorAround(byte[] in, int at, int length) {
        int gram = Ascii.four(in, at);
        for (int k = 0; k < anchors.size(); k++) {
            Anchor anchor = anchors.get(k);
            for (int i = anchor.from; i + GRAM <= anchor.to; i++) {
                int start = at - (i - anchor.from);
                int end = start + anchor.to - anchor.from;
                if (Ascii.four(anchor.secret, i) == gram
                        && start >= 0
                        && end <= length
                        && Arrays.equals(in, start, end, anchor.secret, anchor.from, anchor.to)) {
                    return true;
                }
            }
        }
        return false;
    }

    private int hash(byte[] in, int at) {
        return (Ascii.four(in, at) * 0x9E3779B1) >>> hashShift;
    }
}

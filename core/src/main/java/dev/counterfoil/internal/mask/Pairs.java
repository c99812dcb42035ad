package dev.counterfoil.internal.mask;

import java.util.Arrays;

/**
 * Hides values that a sibling names, as in {@code {"name":"pin","value":1234}}, whichever comes first, and
 * the {@code code} of an OAuth grant.
 *
 * <p>A scanner takes a mark where a group of siblings opens, notes its labels and values, and settles it where it
 * closes. Labels are common and values rare, so a label is only read if its group has a value.
 */
final class Pairs {
    static final int LONGEST_LABEL = 128;
    /** A trait of a value that lists objects or elements: a page of results, say, and not half of a pair. */
    static final int LISTING = 1 << 16;

    private static final int[] NO_ENTRIES = {};
    private static final Syntax[] NO_SYNTAXES = {};

    private final Scan scan;
    private int[] entries = NO_ENTRIES;
    private Syntax[] syntaxes = NO_SYNTAXES;
    private int size;

    Pairs(Scan scan) {
        this.scan = scan;
    }

    int mark() {
        return size;
    }

    /** Notes a value if the traits of its name make it a label or a labelled value. */
    void note(int traits, int from, int to, Syntax syntax) {
        boolean isLabel = (traits & (Names.LABEL | Names.GRANT)) != 0;
        boolean isCode = (traits & Names.CODE) != 0 && Parameters.isOneTimeCode(scan, from, to, true);
        if ((traits & Names.VALUE) == 0 && (!(isLabel || isCode) || syntax.isTree())) {
            return;
        }
        if (size == syntaxes.length) {
            syntaxes = Arrays.copyOf(syntaxes, Math.max(4, 2 * size));
            entries = Arrays.copyOf(entries, 3 * syntaxes.length);
        }
        entries[3 * size] = traits;
        entries[3 * size + 1] = from;
        entries[3 * size + 2] = to;
        syntaxes[size++] = syntax;
    }

    /**
     * Ends the group that began at a mark.
     *
     * @param closed false if the group broke off, so that its label may have been lost
     */
    void settle(int mark, boolean closed) {
        int present = traitsSince(mark);
        if ((present & Names.CODE) != 0) {
            hideCodes(mark, (present & Names.GRANT) != 0, closed);
        }
        if ((present & Names.VALUE) != 0) {
            boolean secret = namesASecret(mark, Names.LABEL);
            boolean unknown = !closed && !hasWholeMainLabel(mark);
            for (int k = mark; k < size; k++) {
                int traits = entries[3 * k];
                if ((traits & Names.VALUE) != 0 && (secret || (unknown && (traits & LISTING) == 0))) {
                    scan.hide(entries[3 * k + 1], entries[3 * k + 2], syntaxes[k]);
                }
            }
        }
        size = mark;
    }

    /** Returns whether a label with some trait, noted since the mark, is a hidden name or path. */
    boolean namesASecret(int mark, int trait) {
        for (int k = mark; k < size; k++) {
            if ((entries[3 * k] & trait) != 0 && isSecret(entries[3 * k + 1], entries[3 * k + 2], syntaxes[k])) {
                return true;
            }
        }
        return false;
    }

    private boolean isSecret(int from, int to, Syntax syntax) {
        Place root = scan.rules.loose();
        return (scan.rules.names().traits(scan.in, from, to, syntax.escaping) & Names.HIDDEN) != 0
                || (root.matters()
                        && root.field(Unescaped.string(syntax.escaping, scan.in, from, to))
                                .hidden());
    }

    private void hideCodes(int mark, boolean grant, boolean closed) {
        for (int k = mark; k < size; k++) {
            int from = entries[3 * k + 1];
            int to = entries[3 * k + 2];
            if ((entries[3 * k] & Names.CODE) != 0
                    && (grant || (!closed && to - from >= Parameters.SHORTEST_LONE_CODE))) {
                scan.hide(from, to, syntaxes[k]);
            }
        }
    }

    private int traitsSince(int mark) {
        int traits = 0;
        for (int k = mark; k < size; k++) {
            traits |= entries[3 * k];
        }
        return traits;
    }

    private boolean hasWholeMainLabel(int mark) {
        for (int k = mark; k < size; k++) {
            if ((entries[3 * k] & Names.MAIN_LABEL) != 0 && !scan.isCut(entries[3 * k + 2])) {
                return true;
            }
        }
        return false;
    }
}

package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Escaping;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.bytes.Unescaped;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.Meaning;
import dev.counterfoil.internal.mask.names.Siblings;
import dev.counterfoil.internal.mask.paths.PathMatcherState;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Collects the members that {@link Siblings} has rules for, group by group, and hides what those rules say.
 *
 * <p>A scanner takes a mark where a group of siblings opens, notes its members, and settles it where it closes. Labels
 * are common and values rare, so a label is only read if its group has a value.
 */
final class SiblingGroups {
    static final int LONGEST_LABEL = 256;

    /** A member that ends within so many bytes of a cut may have lost the sibling that speaks of it. */
    private static final int NEAR_THE_CUT = 256;

    // What is kept of each member: where its value begins and ends, its syntax, and its row.
    private static final int ENTRY = 4;
    private static final SourceSyntax[] SYNTAXES = SourceSyntax.values();
    private static final int[] NO_ENTRIES = {};
    private static final FieldRule[] NO_RULES = {};

    private final Scan scan;
    private int[] entries = NO_ENTRIES;
    private FieldRule[] rules = NO_RULES;
    private int size;

    /** How many of the members a sibling can hide. Mostly none, and then a group needs no second look. */
    private int dependents;

    SiblingGroups(Scan scan) {
        this.scan = scan;
    }

    int mark() {
        return size;
    }

    /** Notes a member if its name gives it a part among its siblings. */
    void note(FieldRule rule, int from, int to, SourceSyntax syntax) {
        if (Siblings.concern(rule)) {
            note(rule, from, to, syntax, 0);
        }
    }

    /**
     * Notes a member of a flat list that holds several objects, as {@code f[1][name]} is.
     *
     * @param row tells which object, or is 0 for a member that may belong to any
     */
    @SuppressWarnings("EnumOrdinal") // To keep all but the rule in one array.
    void note(FieldRule rule, int from, int to, SourceSyntax syntax, int row) {
        if (size == rules.length) {
            rules = Arrays.copyOf(rules, Math.max(8, 2 * size));
            entries = Arrays.copyOf(entries, ENTRY * rules.length);
        }
        entries[ENTRY * size] = from;
        entries[ENTRY * size + 1] = to;
        entries[ENTRY * size + 2] = syntax.ordinal();
        entries[ENTRY * size + 3] = row;
        rules[size++] = rule;
        dependents += Siblings.canHide(rule) ? 1 : 0;
    }

    /**
     * Ends the group that began at a mark.
     *
     * @param closed false if the group broke off, so that it may have lost members
     */
    void settle(int mark, boolean closed) {
        if (dependents > 0) {
            settleDependents(mark, closed);
        }
        size = mark;
    }

    private void settleDependents(int mark, boolean closed) {
        int before = dependents;
        boolean labelled = false;
        for (int k = mark; k < size; k++) {
            dependents -= Siblings.canHide(rules[k]) ? 1 : 0;
            labelled |= Siblings.canLabel(rules[k]);
        }
        if (dependents < before && (size - mark > 1 || !closed)) {
            hideDependents(mark, closed, labelled);
        }
    }

    /** Returns what the attributes noted since a mark say of their element's content. An id names no content. */
    FieldRule labelOfElement(int mark) {
        Siblings siblings = new Siblings();
        for (int k = mark; k < size; k++) {
            if (!rules[k].is(Meaning.BARE_ID)) {
                read(k, siblings, true);
            }
        }
        return siblings.labelled();
    }

    private void hideDependents(int mark, boolean closed, boolean labelled) {
        Siblings all = new Siblings();
        boolean numbered = false;
        for (int k = mark; k < size; k++) {
            read(k, all, labelled);
            numbered |= row(k) != 0;
        }
        Map<Integer, Siblings> rows = numbered ? readRows(mark, labelled) : null;
        for (int k = mark; k < size; k++) {
            if (Siblings.canHide(rules[k])) {
                Siblings siblings = rows == null ? all : rows.getOrDefault(row(k), all);
                FieldRule rule = siblings.ruleFor(rules[k], !syntax(k).isTree());
                if (rules[k].is(Meaning.STORE_DATA) && siblings.hasDetails() && isInListOfSecrets(mark)) {
                    rule = Siblings.STORED;
                }
                rule = closed ? rule : rule.and(ruleAtCut(k, mark, siblings));
                if (rule.hidesAny()) {
                    scan.judge(rule, from(k), to(k), syntax(k));
                }
            }
        }
    }

    /** Returns what the members of each row say, together with those that have no row. */
    private Map<Integer, Siblings> readRows(int mark, boolean labelled) {
        Siblings unnumbered = new Siblings();
        Map<Integer, Siblings> rows = new HashMap<>();
        for (int k = mark; k < size; k++) {
            read(k, row(k) == 0 ? unnumbered : rows.computeIfAbsent(row(k), row -> new Siblings()), labelled);
        }
        rows.values().forEach(row -> row.addAll(unnumbered));
        return rows;
    }

    private FieldRule ruleAtCut(int k, int mark, Siblings siblings) {
        if (rules[k].is(Meaning.STORE_DATA) && isInListOfSecrets(mark)) {
            return FieldRule.secret(Reason.UNREADABLE);
        }
        boolean listing = rules[k].is(Meaning.VALUE) && isListing(k);
        return listing ? FieldRule.NONE : siblings.ruleAtCut(rules[k], scan.length() - to(k) <= NEAR_THE_CUT);
    }

    /** The items of Kubernetes' SecretList have no kind, and tell their own type only after their data. */
    private boolean isInListOfSecrets(int mark) {
        if (!scan.affords(mark)) {
            return true;
        }
        Siblings outer = new Siblings();
        for (int k = 0; k < mark; k++) {
            read(k, outer, true);
        }
        return outer.isStore();
    }

    /** Returns whether a value lists objects or elements: a page of results, say, and not half of a pair. */
    private boolean isListing(int k) {
        byte[] in = scan.in;
        if (syntax(k) == SourceSyntax.XML_TREE) {
            return to(k) == scan.length() && XmlTags.isStartTag(in, Ascii.indexOf(in, from(k), to(k), '<'), to(k));
        }
        return syntax(k) == SourceSyntax.JSON_TREE
                && in[from(k)] == '['
                && Ascii.startsWith(in, Ascii.skipSpace(in, from(k) + 1, to(k)), to(k), "{");
    }

    private void read(int k, Siblings siblings, boolean labels) {
        FieldRule rule = rules[k];
        if (!scan.isCut(to(k))) {
            siblings.add(rule);
        }
        int end = Math.min(to(k), from(k) + LONGEST_LABEL);
        if (labels && rule.is(Meaning.STORE_DETAILS) && syntax(k) == SourceSyntax.JSON_TREE) {
            siblings.addDetails(Ascii.string(scan.in, from(k), end));
        }
        if (!labels || syntax(k).isTree()) {
            return;
        }
        Escaping escaping = syntax(k).escaping;
        if (rule.is(Meaning.FLAG)) {
            siblings.addFlag(Ascii.string(scan.in, from(k), end).strip());
        }
        if (rule.is(Meaning.LABEL)) {
            FieldRule text = scan.rules.names().rule(scan.in, from(k), end, escaping);
            PathMatcherState root = scan.rules.loose();
            siblings.addLabel(
                    root.matters()
                            ? root.field(Unescaped.string(escaping, scan.in, from(k), end))
                                    .apply(text)
                            : text);
        }
    }

    private int from(int k) {
        return entries[ENTRY * k];
    }

    private int to(int k) {
        return entries[ENTRY * k + 1];
    }

    private SourceSyntax syntax(int k) {
        return SYNTAXES[entries[ENTRY * k + 2]];
    }

    private int row(int k) {
        return entries[ENTRY * k + 3];
    }
}

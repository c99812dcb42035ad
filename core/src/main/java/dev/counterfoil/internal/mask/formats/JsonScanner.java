package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Escaping;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.bytes.Unescaped;
import dev.counterfoil.internal.mask.detectors.Triggers;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.Meaning;
import dev.counterfoil.internal.mask.names.NameRules;
import dev.counterfoil.internal.mask.paths.PathMatcherState;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Masks JSON in one pass, without recursion. A document that merely breaks off is still read by its structure. At
 * any other fault the scanner stops, since quotes can no longer be trusted, and its caller reads the text instead.
 */
final class JsonScanner {
    private static final int KEY = 0;
    private static final int VALUE = 1;
    private static final int COMMA = 2;

    // A frame is one open container: where it starts, and how many siblings, edits and descriptions came before it.
    private static final int FRAME = 4;

    private static final int SHORTEST_CARD = 13;

    private final Scan scan;
    private final byte[] in;
    private final int to;
    private final NameRules names;
    private final SiblingGroups siblings;
    private final PathMatcherState root;
    private final boolean readsAllText;
    /** The place of each open container, kept only if places matter. */
    private final List<PathMatcherState> places;

    private int[] frames = new int[4 * FRAME];
    private FieldRule[] containers = new FieldRule[4];
    private int depth;

    /** The rule of the innermost container, if it has a say in those of its members. */
    private @Nullable FieldRule governing;

    /** Whether anything but its own name and shape can hide a value here. */
    private boolean special;

    /** How many visible scalars have described a secret so far. */
    private int descriptions;

    private boolean inObject;
    /** The depth of the outermost hidden container, or 0. */
    private int hiddenDepth;

    // Of the value that comes next.
    private FieldRule rule = FieldRule.NONE;
    private PathMatcherState place;

    JsonScanner(Scan scan, int to, PathMatcherState root) {
        this.scan = scan;
        this.in = scan.in;
        this.to = to;
        this.names = scan.rules.names();
        this.siblings = new SiblingGroups(scan);
        this.root = root;
        this.place = root;
        this.readsAllText = scan.rules.readsAllText();
        this.places = root.matters() ? new ArrayList<>() : List.of();
    }

    /** Masks the value that begins at an index. Returns its end, or the complement of the index of a fault. */
    int document(int from) {
        rule = FieldRule.NONE;
        place = root;
        govern(null);
        int expected = VALUE;
        int i = from;
        while (i < to) {
            byte b = in[i];
            if (b == '"' && expected == KEY) {
                i = key(i);
                if (i < 0) {
                    return fault(~i);
                }
                expected = VALUE;
                continue;
            } else if (b == '"' && expected == VALUE) {
                i = string(i);
            } else if (b == ',' && depth > 0 && !(inObject && expected == VALUE)) {
                expected = nextInContainer();
                i++;
                continue;
            } else if (Ascii.isSpace(b)) {
                i = Ascii.skipIndentation(in, i + 1, to);
                continue;
            } else if ((b == '{' || b == '[') && expected == VALUE) {
                open(i++);
                expected = nextInContainer();
                continue;
            } else if (depth > 0 && (inObject ? b == '}' && expected != VALUE : b == ']')) {
                close(++i, true);
            } else {
                int end = expected == VALUE ? literal(i) : i;
                if (end == i) {
                    hideRestIf(expected == VALUE && (b == '}' || b == ']'), i);
                    return fault(i);
                }
                i = end;
            }
            if (depth == 0) {
                return i;
            }
            expected = COMMA;
            if (i < to && in[i] == ',') {
                expected = nextInContainer();
                i++;
            }
        }
        while (depth > 0) {
            close(to, false);
        }
        return to;
    }

    private int nextInContainer() {
        if (inObject) {
            return KEY;
        }
        rule = governing == null ? FieldRule.NONE : governing.item();
        if (root.matters()) {
            enter(places.get(depth - 1).item());
        }
        return VALUE;
    }

    /** Reads a name and its colon. */
    private int key(int quote) {
        int from = quote + 1;
        int end = JsonTokens.quoteOrEscape(in, from, to);
        if (end < to && in[end] == '"') {
            rule = names.rule(in, from, end);
        } else {
            end = stringEnd(end);
            rule = names.rule(in, from, end, Escaping.JSON);
        }
        if (special || end == to || rule.is(Meaning.SUSPECT)) {
            examineName(from, end);
        }
        if (end + 2 < to && in[end + 1] == ':') {
            return in[end + 2] == ' ' ? end + 3 : end + 2;
        }
        return afterDistantColon(end);
    }

    private void examineName(int from, int end) {
        if (rule.is(Meaning.SUSPECT) || readsAllText || end == to) {
            TextScanner.scan(scan, from, end, Escaping.JSON, place);
        }
        if (governing != null) {
            scan.judge(governing.memberName(rule), from, end, SourceSyntax.JSON_STRING);
            rule = governing.member(rule);
        }
        if (root.matters()) {
            enter(places.get(depth - 1).child(Unescaped.string(Escaping.JSON, in, from, end)));
        }
    }

    private int afterDistantColon(int nameEnd) {
        int colon = Ascii.skipSpace(in, Math.min(to, nameEnd + 1), to);
        if (colon == to || in[colon] == ':') {
            return Math.min(to, colon + 1);
        }
        hideRestIf(in[colon] != '=', colon);
        return ~colon;
    }

    /** After a hidden name with no separator or no value, nothing tells where the secret is. */
    private void hideRestIf(boolean lost, int from) {
        if (lost && rule.namesASecret()) {
            scan.hide(from, to, SourceSyntax.TEXT_TREE, rule.reason());
        }
    }

    private void enter(PathMatcherState next) {
        place = next;
        rule = next.apply(rule);
    }

    private int string(int quote) {
        int from = quote + 1;
        int stop = Triggers.firstInJson(in, from, to);
        boolean plain = stop < to && in[stop] == '"' && !readsAllText;
        int end = plain ? stop : stringEnd(stop);
        if (hiddenDepth == 0
                && !hidesScalar(from, end, SourceSyntax.JSON_STRING)
                && !plain
                && !TextScanner.unescaped(scan, from, end, Escaping.JSON, place)) {
            TextScanner.scan(scan, from, stop, end, place);
        }
        return Math.min(to, end + 1);
    }

    /** Reads a number or a keyword. Returns its end, which is its start if it is neither. */
    private int literal(int from) {
        int end = JsonTokens.literalEnd(in, from, to);
        if (end == from) {
            return from;
        }
        if (end == to && depth > 0) {
            scan.breaksOff(to);
        } else if (end < to && in[end] != ',' && in[end] != '}' && in[end] != ']' && !Ascii.isSpace(in[end])) {
            return from;
        }
        if (hiddenDepth == 0
                && !hidesScalar(from, end, SourceSyntax.JSON_LITERAL)
                && (end - from >= SHORTEST_CARD || readsAllText || end == to)) {
            int mark = scan.edits.size();
            TextScanner.scan(scan, from, end, place);
            scan.edits.quoteSince(mark, from, end);
        }
        return end;
    }

    private boolean hidesScalar(int from, int end, SourceSyntax syntax) {
        if (!special && !rule.hidesAny()) {
            siblings.note(rule, from, end, syntax);
            return false;
        }
        return judge(from, end, syntax);
    }

    private boolean judge(int from, int end, SourceSyntax syntax) {
        siblings.note(rule, from, end, syntax);
        if (scan.judge(rule, place, from, end, syntax)) {
            return true;
        }
        descriptions += rule.describes(syntax == SourceSyntax.JSON_LITERAL && Ascii.isDigit(in[from])) ? 1 : 0;
        return false;
    }

    private void govern(@Nullable FieldRule container) {
        governing = container != null && hiddenDepth == 0 && container.governsMembers() ? container : null;
        special = governing != null || readsAllText || root.matters();
    }

    private void open(int at) {
        if (depth == containers.length) {
            containers = Arrays.copyOf(containers, 2 * depth);
            frames = Arrays.copyOf(frames, 2 * frames.length);
        }
        frames[depth * FRAME] = at;
        frames[depth * FRAME + 1] = siblings.mark();
        frames[depth * FRAME + 2] = scan.edits.size();
        frames[depth * FRAME + 3] = descriptions;
        containers[depth++] = rule;
        inObject = in[at] == '{';
        if (hiddenDepth == 0 && rule.scope() == FieldRule.Scope.HIDDEN) {
            hiddenDepth = depth;
        }
        govern(rule);
        if (root.matters()) {
            places.add(place);
        }
    }

    private void close(int end, boolean closed) {
        int frame = --depth * FRAME;
        int start = frames[frame];
        FieldRule container = containers[depth];
        if (siblings.mark() > frames[frame + 1]) {
            siblings.settle(frames[frame + 1], closed);
        }
        if (hiddenDepth > depth) {
            hiddenDepth = 0;
            if (container.hidesAll() || !isEmpty(start, end, closed)) {
                scan.hide(start, end, SourceSyntax.JSON_TREE, container.reason());
            }
        } else if (hiddenDepth == 0 && container.isKnown()) {

            if (container.scope() == FieldRule.Scope.SECRET
                    && descriptions == frames[frame + 3]
                    && !isEmpty(start, end, closed)) {
                scan.hideWhole(frames[frame + 2], start, end, SourceSyntax.JSON_TREE, container.reason());
            }
            siblings.note(container, start, end, SourceSyntax.JSON_TREE);
        }
        inObject = depth > 0 && in[frames[frame - FRAME]] == '{';
        govern(depth > 0 ? containers[depth - 1] : null);
        if (root.matters()) {
            places.remove(depth);
        }
    }

    private boolean isEmpty(int start, int end, boolean closed) {
        return closed && Ascii.skipSpace(in, start + 1, end) == end - 1;
    }

    /** Gives up at an index. Text has names but no paths, so where paths matter the rest cannot be shown. */
    private int fault(int at) {
        boolean lost = root.matters() && depth > 0 && (inObject || depth > 1);
        if (lost) {
            scan.hide(
                    hiddenDepth > 0 ? frames[(hiddenDepth - 1) * FRAME] : at,
                    to,
                    SourceSyntax.TEXT_TREE,
                    Reason.UNREADABLE);
        }
        while (depth > 0) {
            siblings.settle(frames[--depth * FRAME + 1], true);
        }
        return ~(lost ? to : at);
    }

    /** Finds the closing quote of a string. Without one, the document breaks off. */
    private int stringEnd(int from) {
        int end = JsonTokens.closingQuote(in, from, to);
        if (end == to) {
            scan.breaksOff(to);
        }
        return end;
    }
}

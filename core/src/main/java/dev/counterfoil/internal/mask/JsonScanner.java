package dev.counterfoil.internal.mask;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Masks JSON in one pass, without recursion. A document that merely breaks off is still read by its structure. At
 * any other fault the scanner stops, since quotes can no longer be trusted, and its caller reads the text instead.
 */
final class JsonScanner {
    private static final int KEY = 0;
    private static final int VALUE = 1;
    private static final int COMMA = 2;

    // A frame is one open container: where it starts, the traits of its name, and its mark among the pairs.
    private static final int FRAME = 3;
    private static final long QUOTES = '"' * Ascii.ONES;
    private static final long BACKSLASHES = '\\' * Ascii.ONES;
    private static final int SHORTEST_CARD = 13;
    private static final byte[] TRUE = {'t', 'r', 'u', 'e'};
    private static final byte[] FALSE = {'f', 'a', 'l', 's', 'e'};
    private static final byte[] NULL = {'n', 'u', 'l', 'l'};

    private final Scan scan;
    private final byte[] in;
    private final int to;
    private final Names names;
    private final Pairs pairs;
    private final Place root;
    private final boolean patterns;
    /** The place of each open container, kept only if places matter. */
    private final List<Place> places;

    private int[] frames = new int[4 * FRAME];
    private int depth;
    private boolean inObject;
    /** The depth of the outermost hidden container, or 0. */
    private int hiddenDepth;

    // Of the value that comes next.
    private int traits;
    private Place place;

    private boolean escaped;

    JsonScanner(Scan scan, int to, Place root) {
        this.scan = scan;
        this.in = scan.in;
        this.to = to;
        this.names = scan.rules.names();
        this.pairs = new Pairs(scan);
        this.root = root;
        this.place = root;
        this.patterns = !scan.rules.patterns().isEmpty();
        this.places = root.matters() ? new ArrayList<>() : List.of();
    }

    /** Masks the value that begins at an index. Returns its end, or the complement of the index of a fault. */
    int document(int from) {
        traits = 0;
        place = root;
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
                i = Ascii.skipSpace(in, i + 1, to);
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
        traits = 0;
        if (!places.isEmpty()) {
            enter(places.get(depth - 1).item());
        }
        return VALUE;
    }

    /** Reads a name and its colon. */
    private int key(int quote) {
        int from = quote + 1;
        int end = stringEnd(from);
        traits = escaped ? names.traits(in, from, end, Escaping.JSON) : names.traits(in, from, end);
        if ((traits & Names.SUSPECT) != 0 || patterns || end == to) {
            scan.text(from, end, Escaping.JSON, place);
        }
        if (!places.isEmpty()) {
            enter(places.get(depth - 1).child(Unescaped.string(Escaping.JSON, in, from, end)));
        }
        if (end + 1 < to && in[end + 1] == ':') {
            return end + 2;
        }
        int colon = Ascii.skipSpace(in, Math.min(to, end + 1), to);
        if (colon == to || in[colon] == ':') {
            return Math.min(to, colon + 1);
        }
        hideRestIf(in[colon] != '=', colon);
        return ~colon;
    }

    /** After a hidden name with no separator or no value, nothing tells where the secret is. */
    private void hideRestIf(boolean lost, int from) {
        if (lost && (traits & Names.HIDDEN) != 0) {
            scan.hide(from, to, Syntax.TEXT_TREE);
        }
    }

    private void enter(Place next) {
        place = next;
        traits |= next.hidden() ? Names.HIDDEN : 0;
    }

    private int string(int quote) {
        int from = quote + 1;
        int stop = Triggers.firstInJson(in, from, to);
        boolean plain = stop < to && in[stop] == '"' && !patterns;
        int end = plain ? stop : stringEnd(stop);
        if (hiddenDepth == 0 && !hidesScalar(from, end, Syntax.JSON_STRING) && !plain) {
            if (escaped) {
                scan.text(from, end, Escaping.JSON, place);
            } else {
                TextScanner.scan(scan, from, end, place);
            }
        }
        return Math.min(to, end + 1);
    }

    /** Reads a number or a keyword. Returns its end, which is its start if it is neither. */
    private int literal(int from) {
        int end = from;
        if (Ascii.isDigit(in[from]) || in[from] == '-') {
            do {
                end++;
            } while (end < to && (Ascii.isDigit(in[end]) || isInNumber(in[end])));
        } else {
            byte[] keyword = in[from] == 't' ? TRUE : in[from] == 'f' ? FALSE : NULL;
            for (; end < to && end - from < keyword.length; end++) {
                if (in[end] != keyword[end - from]) {
                    return from;
                }
            }
        }
        if (end == to && depth > 0) {
            scan.breaksOff(to);
        } else if (end < to && in[end] != ',' && in[end] != '}' && in[end] != ']' && !Ascii.isSpace(in[end])) {
            return from;
        }
        if (hiddenDepth == 0
                && !hidesScalar(from, end, Syntax.JSON_LITERAL)
                && (end - from >= SHORTEST_CARD || patterns || end == to)) {
            int mark = scan.edits.size();
            TextScanner.scan(scan, from, end, place);
            scan.edits.quoteSince(mark, from, end);
        }
        return end;
    }

    private static boolean isInNumber(byte b) {
        return b == '.' || b == '-' || b == '+' || b == 'e' || b == 'E';
    }

    private boolean hidesScalar(int from, int end, Syntax syntax) {
        if ((traits & Names.HIDDEN) != 0 || !place.scalarAllowed()) {
            scan.hide(from, end, syntax);
            return true;
        }
        if (traits != 0) {
            pairs.note(traits, from, end, syntax);
        }
        return false;
    }

    private void open(int at) {
        if (depth * FRAME == frames.length) {
            frames = Arrays.copyOf(frames, 2 * frames.length);
        }
        frames[depth * FRAME] = at;
        frames[depth * FRAME + 1] = traits;
        frames[depth * FRAME + 2] = pairs.mark();
        depth++;
        inObject = in[at] == '{';
        if (hiddenDepth == 0 && (traits & Names.HIDDEN) != 0) {
            hiddenDepth = depth;
        }
        if (root.matters()) {
            places.add(place);
        }
    }

    private void close(int end, boolean closed) {
        int frame = --depth * FRAME;
        int start = frames[frame];
        if (pairs.mark() > frames[frame + 2]) {
            pairs.settle(frames[frame + 2], closed);
        }
        if (hiddenDepth > depth) {
            hiddenDepth = 0;
            scan.hide(start, end, Syntax.JSON_TREE);
        } else if (hiddenDepth == 0 && (frames[frame + 1] & Names.VALUE) != 0) {
            int first = Ascii.skipSpace(in, start + 1, end);
            boolean listing = in[start] == '[' && first < end && in[first] == '{';
            pairs.note(Names.VALUE | (listing ? Pairs.LISTING : 0), start, end, Syntax.JSON_TREE);
        }
        inObject = depth > 0 && in[frames[frame - FRAME]] == '{';
        if (!places.isEmpty()) {
            places.remove(depth);
        }
    }

    /** Gives up at an index. Text has names but no paths, so where paths matter the rest cannot be shown. */
    private int fault(int at) {
        boolean lost = root.matters() && depth > 0 && (inObject || depth > 1);
        if (lost) {
            scan.hide(hiddenDepth > 0 ? frames[(hiddenDepth - 1) * FRAME] : at, to, Syntax.TEXT_TREE);
        }
        while (depth > 0) {
            pairs.settle(frames[--depth * FRAME + 2], true);
        }
        return ~(lost ? to : at);
    }

    /** Finds the closing quote, eight bytes at a time, and sets {@link #escaped}. */
    private int stringEnd(int from) {
        escaped = false;
        int i = from;
        while (i < to) {
            if (i + Long.BYTES <= to) {
                long eight = Ascii.eight(in, i);
                long quotes = zeroBytes(eight ^ QUOTES);
                long found = quotes | zeroBytes(eight ^ BACKSLASHES);
                if (found == 0) {
                    i += Long.BYTES;
                    continue;
                }
                i += Long.numberOfTrailingZeros(found) >>> 3;
                if (found == quotes) {
                    return i;
                }
            }
            if (in[i] == '"') {
                return i;
            }
            escaped |= in[i] == '\\';
            i += in[i] == '\\' ? 2 : 1;
        }
        scan.breaksOff(to);
        return to;
    }

    /** Sets the high bit of the first byte that is zero, and of none before it. */
    private static long zeroBytes(long eight) {
        return (eight - Ascii.ONES) & ~eight & Ascii.HIGH_BITS;
    }
}

package dev.counterfoil.internal.mask.patterns;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Edits;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.bytes.Utf8;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A user's regular expression, run by following all of its states at once (Thompson's method). It never goes back, so
 * the time is at most the length of the text times the number of states. Whatever is part of any match is hidden.
 */
public final class LinearPattern {
    /** How much of a possible match must stand before a cut to be hidden. */
    private static final int SHORTEST_CUT = 4;

    /** States name each other by their index. */
    sealed interface State {}

    record Accept() implements State {}

    record Read(IntPredicate accepts, int next) implements State {}

    record Fork(int first, int second) implements State {}

    /** One of {@code ^}, {@code $}, and {@code b} or {@code B} for a word's edge or its absence. */
    record Check(char kind, int next) implements State {}

    private final State[] states;
    private final int start;
    private final boolean[] mayBegin = new boolean[128];

    LinearPattern(List<State> states, int start) {
        this.states = states.toArray(State[]::new);
        this.start = start;
        Threads first = new Threads();
        first.add(start, 0, kind -> true);
        for (int k = 0; k < first.size; k++) {
            for (int c = 0; c < mayBegin.length; c++) {
                mayBegin[c] |= this.states[first.state[k]] instanceof Read read
                        && read.accepts().test(c);
            }
        }
    }

    /**
     * Returns the ranges of all matches, in order.
     *
     * @param cut whether the text breaks off, so that the start of a match at its end counts
     */
    public Edits matches(byte[] in, int from, int to, boolean cut) {
        Edits matches = new Edits();
        int i = nextBeginning(in, from, to);
        if (i == to) {
            return matches;
        }
        Threads now = new Threads();
        Threads next = new Threads();
        while (i < to) {
            now.add(start, i, checks(in, from, i, to));
            int width = in[i] >= 0 ? 1 : Math.max(1, Utf8.width(in, i, to));
            int c = in[i] >= 0 ? in[i] : Ascii.string(in, i, i + width).codePointAt(0);
            i += width;
            IntPredicate checks = checks(in, from, i, to);
            for (int k = 0; k < now.size; k++) {
                if (states[now.state[k]] instanceof Read read && read.accepts().test(c)) {
                    next.add(read.next(), now.began[k], checks);
                }
            }
            if (next.accepted >= 0) {
                matches.add(next.accepted, i, Edits.HIDDEN, Reason.PATTERN);
            }
            Threads spent = now;
            now = next;
            next = spent.cleared();
            i = now.size == 0 ? nextBeginning(in, i, to) : i;
        }
        if (cut && now.size > 0 && to - now.began[0] >= SHORTEST_CUT) {
            matches.add(now.began[0], to, Edits.HIDDEN, Reason.PATTERN);
        }
        matches.normalize();
        return matches;
    }

    private int nextBeginning(byte[] in, int from, int to) {
        int i = from;
        while (i < to && in[i] >= 0 && !mayBegin[in[i]]) {
            i++;
        }
        return i;
    }

    private static IntPredicate checks(byte[] in, int from, int at, int to) {
        return kind -> switch (kind) {
            case '^' -> at == from || in[at - 1] == '\n';
            case '$' -> at == to || Ascii.isLineBreak(in[at]);
            default -> ((at > from && isInWord(in[at - 1])) != (at < to && isInWord(in[at]))) == (kind == 'b');
        };
    }

    private static boolean isInWord(byte b) {
        return Ascii.isLetterOrDigit(b) || b == '_';
    }

    /** The states reached at one place in the text, each with the earliest beginning that leads to it. */
    private final class Threads {
        final int[] state = new int[states.length];
        final int[] began = new int[states.length];
        int size;
        /** Where the longest match that ends here began, or -1. */
        int accepted = -1;

        private final boolean[] reached = new boolean[states.length];
        private final int[] pending = new int[states.length + 1];

        /** Adds a state and all that follow from it without reading. Beginnings must come in order. */
        void add(int first, int beginning, IntPredicate checks) {
            int waiting = 0;
            pending[waiting++] = first;
            while (waiting > 0) {
                int index = pending[--waiting];
                if (reached[index]) {
                    continue;
                }
                reached[index] = true;
                if (states[index] instanceof Fork fork) {
                    pending[waiting++] = fork.first();
                    pending[waiting++] = fork.second();
                } else if (states[index] instanceof Check check) {
                    pending[waiting] = check.next();
                    waiting += checks.test(check.kind()) ? 1 : 0;
                } else if (states[index] instanceof Accept) {
                    accepted = beginning;
                } else {
                    state[size] = index;
                    began[size++] = beginning;
                }
            }
            if (size == 0) {
                // The scan may now skip ahead, to where the checks give other answers.
                Arrays.fill(reached, false);
            }
        }

        Threads cleared() {
            size = 0;
            accepted = -1;
            Arrays.fill(reached, false);
            return this;
        }
    }
}

package dev.counterfoil.internal.mask.patterns;

import dev.counterfoil.internal.mask.patterns.LinearPattern.Accept;
import dev.counterfoil.internal.mask.patterns.LinearPattern.Check;
import dev.counterfoil.internal.mask.patterns.LinearPattern.Fork;
import dev.counterfoil.internal.mask.patterns.LinearPattern.Read;
import dev.counterfoil.internal.mask.patterns.LinearPattern.State;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the part of Java's regular expressions that needs no backtracking. Java's own engine is only ever asked
 * whether a single character belongs to a class.
 */
public final class PatternParser {
    public static final String ALLOWED =
            "a regular expression of up to 1000 states that does not match empty text, without"
                    + " back references, look-around, nested classes, lazy or possessive quantifiers, or flags other than a"
                    + " leading (?i)";

    private static final int MAX_STATES = 1000;
    private static final String IGNORE_CASE = "(?i)";
    private static final Pattern QUANTIFIER = Pattern.compile("[?*+]|\\{([0-9]{1,4})(,([0-9]{1,4})?)?}");
    private static final Pattern CHECK = Pattern.compile("[$^]|\\\\[bB]");
    private static final Pattern GROUP = Pattern.compile("\\((?:\\?:|\\?<\\w++>|(?!\\?))");
    private static final Pattern CHARACTER = Pattern.compile("\\[\\^?+]?+(?:\\\\.|[^\\[\\]\\\\])*+]"
            + "|\\\\(?:[pPx]\\{[^}]++}|[pP].|x..|u....|[dDwWsShHvVtnrf]|[^\\p{Alnum}])"
            + "|[^\\\\\\[()|?*+{]");

    /** Adds the states of an expression, given the state after it, and returns its first. */
    private interface Piece {
        int before(int next);
    }

    private final String source;
    private final int flags;
    private final List<State> states = new ArrayList<>();
    private int at;

    private PatternParser(String source) {
        boolean ignoreCase = source.startsWith(IGNORE_CASE);
        this.source = source;
        this.flags = ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
        this.at = ignoreCase ? IGNORE_CASE.length() : 0;
    }

    public static boolean isPattern(String source) {
        try {
            parse(source);
            return !Pattern.compile(source).matcher("").matches();
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    public static LinearPattern parse(String source) {
        PatternParser parser = new PatternParser(source);
        Piece whole = parser.alternatives();
        require(parser.at == source.length());
        int start = whole.before(parser.add(new Accept()));
        return new LinearPattern(parser.states, start);
    }

    private Piece alternatives() {
        Piece first = sequence();
        if (!take('|')) {
            return first;
        }
        Piece others = alternatives();
        return next -> add(new Fork(first.before(next), others.before(next)));
    }

    private Piece sequence() {
        List<Piece> pieces = new ArrayList<>();
        while (at < source.length() && source.charAt(at) != '|' && source.charAt(at) != ')') {
            pieces.add(quantified(atom()));
        }
        return next -> {
            int first = next;
            for (int k = pieces.size() - 1; k >= 0; k--) {
                first = pieces.get(k).before(first);
            }
            return first;
        };
    }

    private Piece atom() {
        if (!take(GROUP).isEmpty()) {
            Piece group = alternatives();
            require(take(')'));
            return group;
        }
        String check = take(CHECK);
        if (!check.isEmpty()) {
            return next -> add(new Check(check.charAt(check.length() - 1), next));
        }
        String character = take(CHARACTER);
        require(!character.isEmpty());
        IntPredicate accepts = characterClass(character);
        return next -> add(new Read(accepts, next));
    }

    private Piece quantified(Piece piece) {
        Matcher quantifier = QUANTIFIER.matcher(source).region(at, source.length());
        if (!quantifier.lookingAt()) {
            return piece;
        }
        at = quantifier.end();
        String sign = quantifier.group();
        boolean counted = quantifier.group(1) != null;
        int min = counted ? Integer.parseInt(quantifier.group(1)) : sign.equals("+") ? 1 : 0;
        boolean endless = counted ? sign.endsWith(",}") : !sign.equals("?");
        int max = quantifier.group(3) != null ? Integer.parseInt(quantifier.group(3)) : counted ? min : 1;
        return next -> {
            int first = endless ? loop(piece, next) : next;
            for (int k = min; !endless && k < max; k++) {
                first = add(new Fork(piece.before(first), next));
            }
            for (int k = 0; k < min; k++) {
                first = piece.before(first);
            }
            return first;
        };
    }

    private int loop(Piece piece, int next) {
        int fork = add(new Fork(next, next));
        states.set(fork, new Fork(piece.before(fork), next));
        return fork;
    }

    private IntPredicate characterClass(String character) {
        Predicate<String> matches = Pattern.compile(character, flags).asMatchPredicate();
        BitSet ascii = new BitSet();
        for (int c = 0; c < 0x80; c++) {
            ascii.set(c, matches.test(Character.toString(c)));
        }
        return c -> c < 0x80 ? ascii.get(c) : matches.test(Character.toString(c));
    }

    private int add(State state) {
        require(states.size() < MAX_STATES);
        states.add(state);
        return states.size() - 1;
    }

    private boolean take(char wanted) {
        boolean found = at < source.length() && source.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private String take(Pattern token) {
        Matcher matcher = token.matcher(source).region(at, source.length());
        if (!matcher.lookingAt()) {
            return "";
        }
        at = matcher.end();
        return matcher.group();
    }

    private static void require(boolean supported) {
        if (!supported) {
            throw new IllegalArgumentException("Not " + ALLOWED);
        }
    }
}

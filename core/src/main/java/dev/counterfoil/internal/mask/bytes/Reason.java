package dev.counterfoil.internal.mask.bytes;

/**
 * Why a value was hidden.
 *
 * @param name the name that decided, as it was written; empty for a shape
 * @param detail the term that was found in the name, or the shape's description
 */
public record Reason(Rule rule, String name, String detail) {

    public static final Reason PATH = new Reason(Rule.PATH, "", "");
    public static final Reason PATTERN = new Reason(Rule.PATTERN, "", "");
    public static final Reason STRICT_MODE = new Reason(Rule.STRICT_MODE, "", "");
    public static final Reason ECHO = new Reason(Rule.ECHO, "", "");
    public static final Reason UNREADABLE = new Reason(Rule.UNREADABLE, "", "");

    /** The kinds of rule. */
    public enum Rule {
        /** The name is a secret's by default. */
        NAME,
        /** The name may be a secret's, and the value looks like one. */
        NAME_AND_VALUE,
        /** The user listed the name. */
        LISTED_NAME,
        /** An enclosing object or element has a secret's name. */
        ENCLOSING_NAME,
        /** A sibling says what the value is. */
        SIBLING,
        SHAPE,
        PERSONAL_DATA,
        PATH,
        PATTERN,
        STRICT_MODE,
        /** It is a repeat of a value that was hidden elsewhere. */
        ECHO,
        /** The input is cut, damaged or beyond a limit, so the value could not be judged. */
        UNREADABLE
    }

    public static Reason shape(String description) {
        return new Reason(Rule.SHAPE, "", description);
    }

    public Reason as(Rule other) {
        return new Reason(other, name, detail);
    }
}

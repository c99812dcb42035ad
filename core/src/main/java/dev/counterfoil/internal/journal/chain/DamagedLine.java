package dev.counterfoil.internal.journal.chain;

/**
 * A line that is not what the chain says.
 *
 * @param segment the name that its segment has when it is not compressed
 * @param line from 1
 */
public record DamagedLine(String segment, long line) {
    /** Returns the line that a damage statement names. */
    public static DamagedLine namedBy(Statement damage) {
        return new DamagedLine(damage.detail(Detail.SEGMENT).orElse(""), damage.number(Detail.LINE));
    }
}

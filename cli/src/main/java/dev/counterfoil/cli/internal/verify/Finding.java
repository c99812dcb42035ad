package dev.counterfoil.cli.internal.verify;

/**
 * One piece of damage.
 *
 * @param source the segment's file name, or the name of a dump or a log
 * @param line from 1, or 0 if it concerns the whole source
 * @param detail what is wrong, in words; in a dump it begins with the node
 */
public record Finding(Damage damage, String source, long line, String detail) {

    @Override
    public String toString() {
        return source + (line > 0 ? ":" + line : "") + ": " + damage.text() + ": " + detail;
    }
}

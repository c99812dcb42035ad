package dev.counterfoil.cli.internal.verify;

import dev.counterfoil.internal.journal.chain.Line;

/**
 * One reason why a verification fails.
 *
 * @param source the segment's file name, or the name of a dump or a log
 * @param line from 1, or 0 if it concerns the whole source
 * @param detail what is wrong, in words; among several journals it begins with the node
 * @param journal the id of the journal that it concerns, or empty
 * @param name by which an operator who knows the cause can accept it, or empty if nothing can explain it
 */
public record Finding(FindingKind kind, String source, long line, String detail, String journal, String name) {
    Finding(FindingKind kind, Location where, String detail) {
        this(kind, where.source(), where.line(), detail, "", "");
    }

    @Override
    public String toString() {
        return source + (line > 0 ? ":" + line : "") + ": " + kind.text() + ": " + detail
                + (name.isEmpty() ? "" : " [" + name + "]");
    }

    /** Describes an altered record, with the usual innocent cause if the line shows it. */
    static String hashMismatch(long sequence, Line line) {
        byte[] text = line.copy();
        return "record " + sequence + " does not match its hash"
                + (text[text.length - 1] == '\r' ? "; its line ends in CR LF, so was the file copied as text?" : "");
    }
}

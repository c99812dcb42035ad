package dev.counterfoil.cli.internal.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Takes out the lines that are sound records and not wanted, and counts them. Every other line stays as it is, so whoever
 * reads on finds the same wanted records and the same damage. Not thread-safe.
 */
public final class RecordSieve {
    /** How many bytes an array must have beyond those that are sifted. */
    public static final int SLACK = RecordShapes.SLACK;

    /**
     * A stretch of text that is left.
     *
     * @param removedBefore how many lines were taken out right before it
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Remnant(int removedBefore, byte[] text) {}

    private final WantedIds wanted;
    private final RecordShapes shapes;
    private final RecordScanner scanner = new RecordScanner();

    public RecordSieve(WantedIds wanted) {
        this.wanted = wanted;
        shapes = new RecordShapes(wanted);
    }

    /** Returns the position after the last line feed, or 0 if there is none. */
    public static int endOfLines(byte[] bytes, int length) {
        int end = length;
        while (end > 0 && bytes[end - 1] != '\n') {
            end--;
        }
        return end;
    }

    /**
     * Sifts any piece of a file. What follows its last line feed is left alone.
     *
     * @param midLine whether the piece begins within a line, whose rest is then left alone too
     */
    public List<Remnant> sift(byte[] bytes, int length, boolean midLine) {
        List<Remnant> remnants = new ArrayList<>();
        int limit = endOfLines(bytes, length);
        int at = midLine && limit > 0 ? nextLine(bytes, 0) : 0;
        int keptFrom = 0;
        int removed = 0;
        while (at < limit) {
            int next = shapes.skip(bytes, at, limit);
            boolean unwanted = next > 0;
            if (!unwanted) {
                next = nextLine(bytes, at);
                unwanted = isUnwanted(bytes, at, next);
            }
            if (unwanted) {
                if (keptFrom < at) {
                    remnants.add(new Remnant(removed, Arrays.copyOfRange(bytes, keptFrom, at)));
                    removed = 0;
                }
                removed++;
                keptFrom = next;
            }
            at = next;
        }
        remnants.add(new Remnant(removed, Arrays.copyOfRange(bytes, keptFrom, length)));
        return remnants;
    }

    /** Parses a line whose shape is not known. */
    private boolean isUnwanted(byte[] bytes, int from, int next) {
        int to = next - from > 1 && bytes[next - 2] == '\r' ? next - 2 : next - 1;
        if (bytes[from] != '{' || scanner.scan(bytes, from, to) != to || !scanner.isRecord()) {
            return false;
        }
        Entry record;
        try {
            record = scanner.entry();
        } catch (IllegalArgumentException e) {
            return false; // The reader reports it.
        }
        if (!record.isUtf8() || wanted.test(record)) {
            return false;
        }
        shapes.learn(record, bytes, from, next);
        return true;
    }

    private static int nextLine(byte[] bytes, int from) {
        int at = from;
        while (bytes[at] != '\n') {
            at++;
        }
        return at + 1;
    }
}

package dev.counterfoil.cli.internal.record;

import java.nio.ByteBuffer;

/**
 * Empties the lines that are sound records and not wanted. Every other line stays as it is, and keeps its number, so
 * whoever reads on finds the same wanted records and the same damage. Not thread-safe.
 */
public final class RecordSieve {
    /** How many bytes an array must have beyond those that are sifted. */
    public static final int SLACK = RecordShapes.SLACK;

    /**
     * What is left of some text.
     *
     * @param rest a view of the array that was sifted
     * @param removed how many records were taken out
     */
    public record Result(ByteBuffer rest, int removed) {}

    private final WantedIds wanted;
    private final RecordShapes shapes;
    private final RecordScanner scanner = new RecordScanner();

    public RecordSieve(WantedIds wanted) {
        this.wanted = wanted;
        shapes = new RecordShapes(wanted);
    }

    /** Sifts any piece of a file in place. What comes before its first line feed and after its last is left alone. */
    public Result sift(byte[] bytes, int length) {
        int limit = length;
        while (limit > 0 && bytes[limit - 1] != '\n') {
            limit--;
        }
        int at = limit == 0 ? 0 : nextLine(bytes, 0);
        int kept = at;
        int removed = 0;
        while (at < limit) {
            int next = shapes.skip(bytes, at, limit);
            boolean unwanted = next > 0;
            if (!unwanted) {
                next = nextLine(bytes, at);
                unwanted = isUnwanted(bytes, at, next);
            }
            if (unwanted) {
                bytes[kept++] = '\n';
                removed++;
            } else {
                System.arraycopy(bytes, at, bytes, kept, next - at);
                kept += next - at;
            }
            at = next;
        }
        System.arraycopy(bytes, limit, bytes, kept, length - limit);
        return new Result(ByteBuffer.wrap(bytes, 0, kept + length - limit), removed);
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

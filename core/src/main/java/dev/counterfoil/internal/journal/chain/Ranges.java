package dev.counterfoil.internal.journal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A set of sequence numbers, added in rising order and written like {@code 4-7,9}. Takes 16 bytes a range. */
public final class Ranges {
    private long[] bounds = new long[2];
    private int length;

    /** Reads what {@link #toString()} wrote. Text that is anything else gives the empty set. */
    public static Ranges parse(String text) {
        Ranges ranges = new Ranges();
        try {
            for (String range : text.split(",", -1)) {
                int dash = range.indexOf('-');
                ranges.add(
                        Long.parseLong(dash < 0 ? range : range.substring(0, dash)),
                        Long.parseLong(range.substring(dash + 1)));
            }
            return ranges;
        } catch (IllegalArgumentException e) {
            return new Ranges();
        }
    }

    /** Adds a number, unless it is no higher than one that was added before. */
    public void add(long sequence) {
        if (sequence > last()) {
            add(sequence, sequence);
        }
    }

    public boolean isEmpty() {
        return length == 0;
    }

    public boolean contains(long sequence) {
        int found = Arrays.binarySearch(bounds, 0, length, sequence);
        return found >= 0 || (-found - 1) % 2 == 1;
    }

    /** Returns whether it has a number from the first to the last of two. */
    public boolean overlaps(long first, long last) {
        int found = Arrays.binarySearch(bounds, 0, length, first);
        int next = -found - 1;
        return found >= 0 || next % 2 == 1 || (next < length && bounds[next] <= last);
    }

    public long count() {
        long count = 0;
        for (int i = 0; i < length; i += 2) {
            count += bounds[i + 1] - bounds[i] + 1;
        }
        return count;
    }

    public LongStream stream() {
        return IntStream.range(0, length / 2)
                .boxed()
                .flatMapToLong(i -> LongStream.rangeClosed(bounds[2 * i], bounds[2 * i + 1]));
    }

    /** Returns the same numbers in sets of no more than so many ranges. */
    public List<Ranges> split(int maxRanges) {
        List<Ranges> parts = new ArrayList<>();
        for (int i = 0; i < length; i += 2) {
            if (i / 2 % maxRanges == 0) {
                parts.add(new Ranges());
            }
            parts.get(parts.size() - 1).add(bounds[i], bounds[i + 1]);
        }
        return parts;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",");
        for (int i = 0; i < length; i += 2) {
            text.add(bounds[i] == bounds[i + 1] ? Long.toString(bounds[i]) : bounds[i] + "-" + bounds[i + 1]);
        }
        return text.toString();
    }

    private long last() {
        return length == 0 ? 0 : bounds[length - 1];
    }

    private void add(long first, long last) {
        if (first <= last() || last < first) {
            throw new IllegalArgumentException("Ranges must rise");
        }
        if (length > 0 && first == last() + 1) {
            bounds[length - 1] = last;
            return;
        }
        if (length == bounds.length) {
            bounds = Arrays.copyOf(bounds, length * 2);
        }
        bounds[length++] = first;
        bounds[length++] = last;
    }
}

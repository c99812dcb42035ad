package dev.counterfoil.internal.record;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.internal.mask.bytes.Ascii;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Header lines as they were sent. Filled by one thread, and not changed once handed on. */
public final class Headers {
    private String[] lines = new String[16];
    private int size;

    public void add(String name, @Nullable String value) {
        if (2 * size == lines.length) {
            lines = Arrays.copyOf(lines, 2 * lines.length);
        }
        lines[2 * size] = name;
        lines[2 * size + 1] = requireNonNullElse(value, "");
        size++;
    }

    public int size() {
        return size;
    }

    public String name(int index) {
        return lines[2 * index];
    }

    public String value(int index) {
        return lines[2 * index + 1];
    }

    public @Nullable String first(String name) {
        for (int i = 0; i < size; i++) {
            if (isNamed(i, name)) {
                return value(i);
            }
        }
        return null;
    }

    /** Returns all values of a header as one list, as RFC 9110 joins them. */
    public @Nullable String joined(String name) {
        String joined = null;
        for (int i = 0; i < size; i++) {
            if (isNamed(i, name)) {
                joined = joined == null ? value(i) : joined + "," + value(i);
            }
        }
        return joined;
    }

    /** Returns {@code Content-Length}, or -1. */
    public long contentLength() {
        String length = first("content-length");
        try {
            return length == null ? -1 : Math.max(-1, Long.parseLong(length.strip()));
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    /** Names are ASCII, and {@link String#equalsIgnoreCase} takes several times as long for knowing all of Unicode. */
    private boolean isNamed(int index, String wanted) {
        String name = name(index);
        if (name.length() != wanted.length()) {
            return false;
        }
        for (int k = 0; k < name.length(); k++) {
            char sent = name.charAt(k);
            int difference = sent ^ wanted.charAt(k);
            if (difference != 0 && (difference != 0x20 || !Ascii.isLetter(sent))) {
                return false;
            }
        }
        return true;
    }

    long weight() {
        long weight = 0;
        for (int i = 0; i < 2 * size; i++) {
            weight += Draft.weigh(lines[i]);
        }
        return weight;
    }
}

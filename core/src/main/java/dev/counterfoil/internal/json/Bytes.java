package dev.counterfoil.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A growing byte array that lends out its storage. Not thread-safe. */
public final class Bytes {
    private byte[] array;
    private int length;

    public Bytes(int capacity) {
        array = new byte[capacity];
    }

    /** Returns the storage, valid up to {@link #length()} and until the next append. */
    public byte[] array() {
        return array;
    }

    public int length() {
        return length;
    }

    /** Cuts the content, or extends it over bytes written directly into room from {@link #reserve}. */
    public void length(int newLength) {
        length = newLength;
    }

    /** Makes room for that many more bytes and returns the storage. */
    public byte[] reserve(int more) {
        if (more > array.length - length) {
            array = Arrays.copyOf(array, Math.max(Math.addExact(length, more), array.length * 2));
        }
        return array;
    }

    public void append(int oneByte) {
        reserve(1)[length++] = (byte) oneByte;
    }

    public void append(byte[] source) {
        append(source, 0, source.length);
    }

    /** Appends {@code source[from..to)}. */
    public void append(byte[] source, int from, int to) {
        System.arraycopy(source, from, reserve(to - from), length, to - from);
        length += to - from;
    }

    /** Appends text in UTF-8. */
    public void append(String text) {
        append(text.getBytes(UTF_8));
    }

    /** Appends text that is known to be ASCII. */
    @SuppressWarnings("deprecation") // Right for ASCII, and the only way to copy a string's bytes in one move.
    void appendAscii(String text) {
        text.getBytes(0, text.length(), reserve(text.length()), length);
        length += text.length();
    }

    /** Appends a number that is not negative, in decimal. */
    void appendDigits(long number) {
        int digits = 1;
        for (long rest = number; rest >= 10; rest /= 10) {
            digits++;
        }
        byte[] target = reserve(digits);
        long rest = number;
        for (int at = length + digits - 1; at >= length; at--, rest /= 10) {
            target[at] = (byte) ('0' + rest % 10);
        }
        length += digits;
    }

    public byte[] toArray() {
        return Arrays.copyOf(array, length);
    }

    @Override
    public String toString() {
        return new String(array, 0, length, UTF_8);
    }
}

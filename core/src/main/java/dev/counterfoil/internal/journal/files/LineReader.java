package dev.counterfoil.internal.journal.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Splits a stream at line feeds without copying. It holds one line at a time, of up to a fifth of the heap. */
public final class LineReader implements Closeable {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final int LONGEST =
            (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 5);

    private final InputStream in;
    private byte[] buffer = new byte[1 << 16];
    private int from;
    private int to;
    private int unread;
    private int filled;
    private long number;
    private long offset;

    public LineReader(InputStream in) {
        this.in = in;
    }

    /** Moves to the next line that has its line feed. After false, it may be called again if the stream has grown. */
    public boolean next() throws IOException {
        int end = lineFeed(unread);
        while (end < 0) {
            int searched = filled - unread;
            if (!fill()) {
                from = unread;
                to = filled;
                return false;
            }
            end = lineFeed(unread + searched);
        }
        from = unread;
        to = end;
        unread = end + 1;
        offset += unread - from;
        number++;
        return true;
    }

    /** Like {@link #next()}, for a stream that will not grow: a last line needs no line feed. */
    public boolean nextOrRest() throws IOException {
        if (next()) {
            return true;
        }
        unread = filled;
        if (to > from) {
            offset += to - from;
            number++;
        }
        return to > from;
    }

    /** Returns the array that holds the line, or at the end whatever follows the last line feed. */
    public byte[] bytes() {
        return buffer;
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    public byte[] copy() {
        return Arrays.copyOfRange(buffer, from, to);
    }

    /** Returns how many lines have been read, which is the number of the current one. */
    public long number() {
        return number;
    }

    /** Returns how many bytes those lines took. */
    public long offset() {
        return offset;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean fill() throws IOException {
        if (unread > 0) {
            System.arraycopy(buffer, unread, buffer, 0, filled - unread);
            filled -= unread;
            unread = 0;
        } else if (filled == buffer.length) {
            if (filled >= LONGEST) {
                throw new IOException("Line " + (number + 1) + " is longer than " + LONGEST
                        + " bytes, the most that this Java heap allows");
            }
            buffer = Arrays.copyOf(buffer, Math.min(LONGEST, filled * 2));
        }
        int count = in.read(buffer, filled, Math.min(1 << 16, buffer.length - filled));
        filled += Math.max(count, 0);
        return count > 0;
    }

    /** Searches eight bytes at a time: the subtraction borrows first at the byte that the exclusive or made zero. */
    private int lineFeed(int start) {
        byte[] bytes = buffer;
        int at = start;
        for (; at <= filled - Long.BYTES; at += Long.BYTES) {
            long word = (long) WORDS.get(bytes, at) ^ (ONES * '\n');
            long found = (word - ONES) & ~word & (ONES << 7);
            if (found != 0) {
                return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
            }
        }
        for (; at < filled; at++) {
            if (bytes[at] == '\n') {
                return at;
            }
        }
        return -1;
    }
}

package dev.counterfoil.internal.capture.http;

import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.record.CapturedBody;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Keeps the first bytes of a body as they pass, and counts them all. It never reads anything itself. */
public final class BodyCopy {
    private static final byte[] NOTHING = {};
    /** A declared length is a stranger's word, so no more than this is set aside for it before the bytes come. */
    private static final int MAX_ADVANCE = 64 * 1024;

    private final BooleanSupplier wanted;
    private final int maxBytes;
    private long declared;
    private byte[] bytes = NOTHING;
    private int length;
    private int limit = -1;
    private long count;
    private boolean finished;
    private boolean bypassed;
    private boolean announced;

    /** Whether a thread is waiting in a read of this body. */
    volatile boolean awaited;

    private long rebuiltFrom = -1;

    /**
     * Creates an empty copy.
     *
     * @param wanted asked at the first byte, by when policy knows the most
     * @param declared the {@code Content-Length}, or -1
     */
    public BodyCopy(BooleanSupplier wanted, int maxBytes, long declared) {
        this.wanted = wanted;
        this.maxBytes = maxBytes;
        this.declared = declared;
    }

    /** Notes the length that was declared for the body, or -1. */
    public synchronized void expect(long contentLength) {
        declared = contentLength;
    }

    /** Returns how many more bytes would be kept. */
    public synchronized int room() {
        if (limit < 0) {
            limit = wanted.getAsBoolean() ? maxBytes : 0;
        }
        return limit - length;
    }

    public synchronized void add(int oneByte) {
        if (makeRoom(1) == 1) {
            bytes[length++] = (byte) oneByte;
        }
    }

    public synchronized void add(byte[] source, int offset, int size) {
        int kept = makeRoom(size);
        System.arraycopy(source, offset, bytes, length, kept);
        length += kept;
    }

    /** Adds what remains in a buffer, leaving its position alone. */
    public synchronized void add(ByteBuffer source) {
        int kept = makeRoom(source.remaining());
        source.get(source.position(), bytes, length, kept);
        length += kept;
    }

    /** Counts bytes that passed unseen. Nothing after them is kept, as it could not be masked in context. */
    public synchronized void skip(long size) {
        if (size > 0) {
            count += size;
            limit = length;
        }
    }

    /** Notes that there is a body, even if none of it is seen here. */
    public synchronized void bypass() {
        bypassed = true;
    }

    /** Notes that there is a body, although the headers did not say so. */
    public synchronized void announce() {
        announced = true;
    }

    /** Starts again, because the same body is about to pass once more from its first byte. */
    public synchronized void rewind() {
        bytes = NOTHING; // Not reused, since a record that waits in the queue may refer to it.
        length = 0;
        count = 0;
        limit = -1;
    }

    /**
     * Takes a body that the server has parsed out of sight, written again from its parts.
     *
     * @param whole whether these bytes are all of it
     */
    public synchronized void rebuild(byte[] source, boolean whole) {
        long sent = declared;
        add(source, 0, source.length);
        finished = whole;
        if (sent >= 0) {
            // The size stays the one that was sent, although another spelling of the same form may be longer or
            // shorter.
            rebuiltFrom = sent;
            declared = -1;
        }
    }

    /** Adds one message of a binary body as a line of text, or as null to leave it out, with its size as sent. */
    synchronized void addMessage(byte @Nullable [] text, int sentSize) {
        rebuiltFrom = Math.max(0, rebuiltFrom) + sentSize;
        declared = -1;
        if (text == null) {
            skip(1);
            return;
        }
        if (count > 0) {
            add('\n');
        }
        add(text, 0, text.length);
    }

    /** Notes that no more bytes will come. */
    public synchronized void finish() {
        finished = true;
    }

    public synchronized long count() {
        return count;
    }

    /**
     * Returns the body so far, or null if there is none. Later bytes go beyond its length, so it need not be copied.
     *
     * @param expected whether the headers announced a body
     */
    synchronized @Nullable CapturedBody capture(boolean expected, boolean streamed) {
        if (bypassed && count == 0 && !finished) {
            return CapturedBody.missing(declared > 0 ? declared : -1, BodyState.STREAMED);
        }
        if (count == 0) {
            return (expected || announced) && !finished ? CapturedBody.missing(declared, BodyState.UNREAD) : null;
        }
        // More than was declared means that the server decoded it on the way.
        boolean whole = (declared >= 0 && count <= declared) ? count == declared : finished;
        long size = rebuiltFrom >= 0 ? rebuiltFrom : Math.max(declared, count);
        if (length == 0) {
            return CapturedBody.missing(
                    size, wanted.getAsBoolean() && maxBytes > 0 ? BodyState.STREAMED : BodyState.OFF);
        }
        return new CapturedBody(bytes, length, size, !whole || length < count, streamed ? BodyState.STREAMED : null);
    }

    private int makeRoom(int size) {
        count += size;
        int kept = Math.min(size, room());
        if (length + kept > bytes.length) {
            long guess = length == 0 ? Math.min(declared, MAX_ADVANCE) : 4L * length;
            bytes = Arrays.copyOf(bytes, (int) Math.min(limit, Math.max(length + kept, guess)));
        }
        return kept;
    }
}

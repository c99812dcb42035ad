package dev.counterfoil.internal.record;

import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.mask.formats.RawBody;
import org.jspecify.annotations.Nullable;

/**
 * What was kept of a body, not yet masked.
 *
 * @param bytes valid up to {@code length}
 * @param size the size as sent, or -1 if it is not known
 * @param cut whether the body goes on beyond these bytes
 * @param state the state to record, or null if the content decides it
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over, never compared; a copy would double the cost of a body.
public record CapturedBody(
        byte[] bytes,
        int length,
        long size,
        boolean cut,
        @Nullable BodyState state) {

    /** Returns a body of which nothing was kept. */
    public static CapturedBody missing(long size, BodyState reason) {
        return new CapturedBody(new byte[0], 0, size, true, reason);
    }

    /** Returns this body as one that is a secret as a whole. Its bytes are kept to take them out of errors. */
    public CapturedBody hidden() {
        return new CapturedBody(bytes, length, size, cut, BodyState.OFF);
    }

    public boolean isHidden() {
        return state == BodyState.OFF;
    }

    /** Returns the body as masking takes it. */
    public RawBody toBody(Headers headers, int maxBytes) {
        return new RawBody(
                bytes, length, cut, headers.first("content-type"), headers.joined("content-encoding"), maxBytes);
    }
}

package dev.counterfoil.internal.capture;

import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.record.CapturedBody;
import dev.counterfoil.internal.record.Headers;
import org.jspecify.annotations.Nullable;

/**
 * A response as far as it is known when its body begins.
 *
 * @param streamed whether it is sent piece by piece for as long as its sender likes
 * @param afterNanos how long after the request it began
 */
record Reply(int status, Headers headers, BodyCopy body, boolean streamed, long afterNanos) {

    Reply as(int finalStatus, Headers finalHeaders) {
        return new Reply(finalStatus, finalHeaders, body, streamed, afterNanos);
    }

    /** JAX-RS lets an application redirect by throwing, which is no failure. */
    boolean isRedirect() {
        return status >= 300 && status < 400;
    }

    /** Asking whether a reply has an entity reads one byte of it. */
    boolean isUntouched() {
        return body.count() <= 1;
    }

    /** Returns the body that a server sent. */
    @Nullable
    CapturedBody sent() {
        return body.toPayload(false, streamed);
    }

    /** Returns the body that a client received, which its caller need not have read. */
    @Nullable
    CapturedBody received() {
        CapturedBody read = body.toPayload(true, streamed);
        return read != null && read.cut() && body.count() == 1
                ? CapturedBody.missing(headers.contentLength(), BodyState.UNREAD)
                : read;
    }
}

package dev.counterfoil.internal.capture.http;

import dev.counterfoil.internal.record.Headers;

/**
 * A response as far as it is known when its body begins.
 *
 * @param streamed whether it is sent piece by piece for as long as its sender likes
 * @param afterNanos how long after the request it began
 */
record ResponseState(int status, Headers headers, BodyCopy body, boolean streamed, long afterNanos) {
    /** JAX-RS lets an application redirect by throwing, which is no failure. */
    boolean isRedirect() {
        return status >= 300 && status < 400;
    }

    /** Asking whether a reply has an entity reads one byte of it. */
    boolean isUntouched() {
        return body.count() <= 1;
    }
}

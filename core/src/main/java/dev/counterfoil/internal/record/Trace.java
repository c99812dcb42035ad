package dev.counterfoil.internal.record;

import org.jspecify.annotations.Nullable;

/**
 * A place in a distributed trace.
 *
 * @param id {@code trace.id}
 * @param span {@code span.id}
 */
public record Trace(String id, String span) {
    private static final int LENGTH = 55;

    /** Reads a W3C {@code traceparent} header, or returns null if it is not valid. */
    public static @Nullable Trace fromTraceparent(@Nullable String header) {
        if (header == null || header.length() < LENGTH || header.startsWith("ff")) {
            return null;
        }
        // A later version may add fields; version 00 may not.
        if (header.length() > LENGTH && (header.startsWith("00") || header.charAt(LENGTH) != '-')) {
            return null;
        }
        for (int i = 0; i < LENGTH; i++) {
            char c = header.charAt(i);
            boolean valid =
                    (i == 2 || i == 35 || i == 52) ? c == '-' : (c >= '0' && c <= '9') || (c >= 'a' && c <= 'f');
            if (!valid) {
                return null;
            }
        }
        Trace trace = new Trace(header.substring(3, 35), header.substring(36, 52));
        return trace.id.equals("0".repeat(32)) || trace.span.equals("0".repeat(16)) ? null : trace;
    }
}

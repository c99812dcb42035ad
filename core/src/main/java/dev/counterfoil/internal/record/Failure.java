package dev.counterfoil.internal.record;

import dev.counterfoil.AuditPart;
import dev.counterfoil.internal.policy.Parts;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An exception as text, not yet masked. The exception itself may hold anything, so it is not kept. */
public record Failure(
        String type, @Nullable String message, @Nullable String stackTrace) {
    static final int MAX_MESSAGE = 4096;
    static final int MAX_STACK_TRACE = 16_384;

    private static final int MAX_CAUSES = 16;
    private static final int MAX_FRAMES = 48;

    /** Keeps twice what is recorded, so that masking sees where the final cut falls. */
    public static Failure of(Throwable thrown, Parts parts) {
        return new Failure(
                thrown.getClass().getName(),
                parts.has(AuditPart.ERROR_MESSAGE) ? messageOf(thrown) : null,
                parts.has(AuditPart.STACK_TRACE) ? stackTraceOf(thrown, parts.has(AuditPart.ERROR_MESSAGE)) : null);
    }

    long weight() {
        return Draft.weigh(message) + Draft.weigh(stackTrace);
    }

    private static @Nullable String messageOf(Throwable thrown) {
        try {
            String message = thrown.getMessage();
            return message == null ? null : message.substring(0, Math.min(message.length(), 2 * MAX_MESSAGE));
        } catch (RuntimeException e) {
            return null;
        }
    }

    private static String stackTraceOf(Throwable thrown, boolean withMessages) {
        StringBuilder text = new StringBuilder();
        Throwable current = thrown;
        for (int causes = 0; current != null && causes < MAX_CAUSES && text.length() < 2 * MAX_STACK_TRACE; causes++) {
            String message = withMessages ? messageOf(current) : null;
            text.append(causes == 0 ? "" : "\nCaused by: ")
                    .append(current.getClass().getName());
            text.append(message == null ? "" : ": " + message);
            StackTraceElement[] frames = current.getStackTrace();
            Stream.of(frames)
                    .limit(MAX_FRAMES)
                    .forEach(frame -> text.append("\n\tat ").append(frame));
            text.append(frames.length > MAX_FRAMES ? "\n\t... " + (frames.length - MAX_FRAMES) + " more" : "");
            current = current.getCause();
        }
        return text.toString();
    }
}

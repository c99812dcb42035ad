package dev.counterfoil.internal.record;

import static java.util.Objects.requireNonNullElse;

import dev.counterfoil.AuditPart;
import dev.counterfoil.internal.policy.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An exception as text, not yet masked. The exception itself may hold anything, so it is not kept.
 *
 * @param rootCause the innermost cause, if there is one
 */
public record Failure(
        String type,
        @Nullable String message,
        @Nullable String stackTrace,
        @Nullable Failure rootCause) {
    static final int MAX_MESSAGE = 4096;
    static final int MAX_STACK_TRACE = 16_384;

    private static final int MAX_CAUSES = 16;
    private static final int MAX_FRAMES = 48;

    /** Keeps twice what is recorded, so that masking sees where the final cut falls. */
    public static Failure of(Throwable thrown, Parts parts) {
        boolean messages = parts.has(AuditPart.ERROR_MESSAGE);
        List<Throwable> chain = chainOf(thrown);
        Throwable root = chain.get(chain.size() - 1);
        return new Failure(
                thrown.getClass().getName(),
                messages ? messageOf(thrown) : null,
                parts.has(AuditPart.STACK_TRACE) ? stackTraceOf(chain, messages) : null,
                chain.size() == 1
                        ? null
                        : new Failure(root.getClass().getName(), messages ? messageOf(root) : null, null, null));
    }

    long weight() {
        return Draft.weigh(message) + Draft.weigh(stackTrace) + (rootCause == null ? 0 : rootCause.weight());
    }

    /** Returns an exception and its causes, up to the limit or the first that repeats. */
    @SuppressWarnings("ReferenceEquality") // An exception's own equals is the application's code.
    public static List<Throwable> chainOf(Throwable thrown) {
        List<Throwable> chain = new ArrayList<>(List.of(thrown));
        while (chain.size() < MAX_CAUSES) {
            Throwable cause = ask(chain.get(chain.size() - 1)::getCause);
            if (cause == null || chain.stream().anyMatch(earlier -> earlier == cause)) {
                break;
            }
            chain.add(cause);
        }
        return chain;
    }

    private static @Nullable String messageOf(Throwable thrown) {
        String message = ask(thrown::getMessage);
        return message == null ? null : message.substring(0, Math.min(message.length(), 2 * MAX_MESSAGE));
    }

    private static String stackTraceOf(List<Throwable> chain, boolean withMessages) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < chain.size() && text.length() < 2 * MAX_STACK_TRACE; i++) {
            Throwable current = chain.get(i);
            String message = withMessages ? messageOf(current) : null;
            text.append(i == 0 ? "" : "\nCaused by: ").append(current.getClass().getName());
            text.append(message == null ? "" : ": " + message);
            StackTraceElement[] frames = requireNonNullElse(ask(current::getStackTrace), new StackTraceElement[0]);
            Stream.of(frames)
                    .limit(MAX_FRAMES)
                    .forEach(frame -> text.append("\n\tat ").append(frame));
            text.append(frames.length > MAX_FRAMES ? "\n\t... " + (frames.length - MAX_FRAMES) + " more" : "");
        }
        return text.toString();
    }

    /** An exception's methods can be overridden, and what they throw must cost neither the record nor the request. */
    private static <T> @Nullable T ask(Supplier<@Nullable T> method) {
        try {
            return method.get();
        } catch (Throwable unreadable) {
            return null;
        }
    }
}

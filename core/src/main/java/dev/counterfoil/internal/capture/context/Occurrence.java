package dev.counterfoil.internal.capture.context;

import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.record.SecurityEvent;
import dev.counterfoil.internal.record.SecurityEventType;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A security event with its time and user, which the rest of the request may change before the event is written.
 *
 * @param function the method that refused a caller, if the platform names it
 */
record Occurrence(
        SecurityEvent event,
        Instant time,
        @Nullable User user,
        @Nullable String function) {
    SecurityEventType type() {
        return event.type();
    }
}

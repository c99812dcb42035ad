package dev.counterfoil.internal.record;

import org.jspecify.annotations.Nullable;

/**
 * A login, logout or refusal that a record reports.
 *
 * @param attemptedUser the name that a failed login gave, not yet masked
 */
public record SecurityEvent(
        SecurityEventType type, @Nullable String attemptedUser) {}

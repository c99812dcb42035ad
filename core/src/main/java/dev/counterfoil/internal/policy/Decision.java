package dev.counterfoil.internal.policy;

import dev.counterfoil.AuditPart;

/**
 * What policy decides for one exchange or call.
 *
 * @param sample the share of successful requests kept
 * @param slowNanos the duration above which it is slow
 */
public record Decision(boolean enabled, Parts parts, double sample, Severity level, long slowNanos, boolean durable) {

    /** Tells whether a record is written before the work. */
    public boolean announced() {
        return enabled && (durable || parts.has(AuditPart.START_RECORD));
    }

    Decision async() {
        return new Decision(enabled, parts, sample, level, slowNanos, false);
    }

    /** Returns this decision for a request that must not be passed over. */
    Decision certain() {
        return new Decision(true, parts, 1, level, slowNanos, durable);
    }
}

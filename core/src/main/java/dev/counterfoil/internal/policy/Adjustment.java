package dev.counterfoil.internal.policy;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** What a rule or an annotation changes about a decision. Null leaves a value as it is. */
public record Adjustment(
        @Nullable Boolean enabled,
        Parts include,
        Parts omit,
        @Nullable Double sample,
        @Nullable Severity level,
        @Nullable Long slowNanos,
        @Nullable Boolean durable) {

    public static final Adjustment NONE = new Adjustment(null, Parts.NONE, Parts.NONE, null, null, null, null);
    public static final Adjustment DISABLE = new Adjustment(false, Parts.NONE, Parts.NONE, null, null, null, null);

    Decision apply(Decision base) {
        return new Decision(
                requireNonNullElse(enabled, base.enabled()),
                base.parts().with(include).without(omit),
                requireNonNullElse(sample, base.sample()),
                requireNonNullElse(level, base.level()),
                requireNonNullElse(slowNanos, base.slowNanos()),
                requireNonNullElse(durable, base.durable()));
    }
}

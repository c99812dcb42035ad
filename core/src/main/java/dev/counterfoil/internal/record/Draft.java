package dev.counterfoil.internal.record;

import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.policy.Parts;
import dev.counterfoil.internal.policy.Severity;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a record will say, captured and waiting to be masked and encoded. It refers to no object of the application.
 *
 * @param ending null on a start record
 * @param sampleRate the chance that it had of being kept
 */
public record Draft(
        Heading heading,
        RecordContent content,
        @Nullable Ending ending,
        Parts parts,
        Severity severity,
        @Nullable TransactionEnd transaction,
        double sampleRate) {

    private static final int FIXED_WEIGHT = 512;
    private static final int STRING_WEIGHT = 40;

    /** What the work was, who did it and what it belongs to. */
    public record Heading(
            Kind kind,
            String id,
            Instant start,
            @Nullable String parent,
            int depth,
            @Nullable String requestId,
            @Nullable User user,
            @Nullable Trace trace,
            Map<String, String> labels,
            @Nullable String function,
            @Nullable String target) {}

    /**
     * How the work ended.
     *
     * @param nanos -1 for an event, which has no duration
     * @param secrets null unless it failed
     */
    public record Ending(
            Outcome outcome,
            long nanos,
            boolean slow,
            @Nullable Failure failure,
            @Nullable Interruption interruption,
            @Nullable Secrets secrets) {}

    /**
     * What must not come back in an error.
     *
     * @param knownSecrets values that the request's calls hid
     * @param request the enclosing request, whose own secrets are found by masking it
     */
    public record Secrets(KnownSecrets knownSecrets, RecordContent.@Nullable Http request) {}

    public Draft in(TransactionEnd end) {
        return new Draft(heading, content, ending, parts, severity, end, sampleRate);
    }

    public Draft sampledAt(double rate) {
        return new Draft(heading, content, ending, parts, severity, transaction, rate);
    }

    /** Tells whether sampling must keep it, as it does all that is failed, unfinished or slow. */
    public boolean isRemarkable() {
        return transaction == TransactionEnd.ROLLED_BACK
                || (ending != null && (ending.outcome() != Outcome.SUCCESS || ending.slow()));
    }

    /** Returns about how many bytes of memory it holds. */
    public long weight() {
        long weight = FIXED_WEIGHT + content.weight() + weigh(heading.target());
        for (String label : heading.labels().values()) {
            weight += weigh(label);
        }
        if (ending != null && ending.failure() != null) {
            weight += ending.failure().weight();
        }
        if (ending != null && ending.secrets() != null) {
            RecordContent.Http request = ending.secrets().request();
            weight += ending.secrets().knownSecrets().size() + (request == null ? 0 : request.weight());
        }
        return weight;
    }

    static long weigh(@Nullable String text) {
        return text == null ? 0 : STRING_WEIGHT + text.length();
    }
}

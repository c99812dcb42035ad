package dev.counterfoil.internal.record;

import dev.counterfoil.UserResolver.User;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.policy.Parts;
import dev.counterfoil.internal.policy.Severity;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a record will say, captured and waiting to be masked and encoded. It refers to no object of the application.
 *
 * @param ending null on a start record
 * @param sampleRate the chance that it had of being kept
 * @param secrets what its request had hidden by then
 */
public record Draft(
        Heading heading,
        RecordContent content,
        @Nullable Ending ending,
        Parts parts,
        Severity severity,
        @Nullable TransactionEnd transaction,
        double sampleRate,
        Secrets secrets) {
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
            @Nullable String target,
            List<String> subjects,
            @Nullable SecurityEvent security) {

        /** Returns the heading of an event with the same time, parent, request and user, which acts on nothing. */
        public Heading ofEventBeside(String eventId) {
            return new Heading(
                    Kind.EVENT,
                    eventId,
                    start,
                    parent,
                    depth,
                    requestId,
                    user,
                    trace,
                    labels,
                    null,
                    null,
                    List.of(),
                    null);
        }
    }

    /**
     * How the work ended.
     *
     * @param nanos -1 for an event, which has no duration
     */
    public record Ending(
            Outcome outcome,
            long nanos,
            boolean slow,
            @Nullable Failure failure,
            @Nullable Interruption interruption) {}

    /**
     * What a request has hidden, and none of its records may repeat.
     *
     * @param values what its calls hid; nobody may add to them
     * @param exchanges the request itself, and its outgoing exchanges
     * @param weight about how many bytes of memory this holds that no earlier draft has counted
     */
    public record Secrets(KnownSecrets values, List<ExchangeSecrets> exchanges, long weight) {
        public static final Secrets NONE = new Secrets(new KnownSecrets(), List.of(), 0);
    }

    public Draft with(RecordContent other) {
        return new Draft(heading, other, ending, parts, severity, transaction, sampleRate, secrets);
    }

    /** Returns the start record that stands for this change until its transaction has ended. */
    public Draft asStart() {
        return new Draft(heading, content, null, parts, severity, TransactionEnd.UNKNOWN, sampleRate, secrets);
    }

    public Draft in(TransactionEnd end) {
        return new Draft(heading, content, ending, parts, severity, end, sampleRate, secrets);
    }

    public Draft sampledAt(double rate) {
        return new Draft(heading, content, ending, parts, severity, transaction, rate, secrets);
    }

    /** Tells whether sampling must keep it, as it does security events and all that is failed, unfinished or slow. */
    public boolean isRemarkable() {
        return heading.security() != null
                || transaction == TransactionEnd.ROLLED_BACK
                || (ending != null && (ending.outcome() != Outcome.SUCCESS || ending.slow()));
    }

    /** Returns about how many bytes of memory it holds. */
    public long weight() {
        long weight = FIXED_WEIGHT + secrets.weight() + content.weight() + weigh(heading.target());
        for (String label : heading.labels().values()) {
            weight += weigh(label);
        }
        for (String subject : heading.subjects()) {
            weight += weigh(subject);
        }
        if (heading.security() != null) {
            weight += weigh(heading.security().attemptedUser());
        }
        if (ending != null && ending.failure() != null) {
            weight += ending.failure().weight();
        }

        return weight;
    }

    static long weigh(@Nullable String text) {
        return text == null ? 0 : STRING_WEIGHT + text.length();
    }
}

package dev.counterfoil.cli.internal.verify;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of a verification.
 *
 * @param findings why it fails, up to {@value #MAX_FINDINGS} reasons
 * @param omittedFindings how many more there were
 * @param accepted findings that the operator has accepted by name
 * @param unchecked sentences on what could not be checked, to be shown even when it passes
 * @param chains one for each journal that was read
 */
public record Verification(
        Result result,
        List<Finding> findings,
        long omittedFindings,
        List<Finding> accepted,
        List<String> unchecked,
        List<Chain> chains) {
    public static final int MAX_FINDINGS = 1000;

    /** The outcome, for one journal or for all. */
    public enum Result {
        INTACT,
        /** No damage shows, but there is a finding all the same. */
        UNPROVEN,
        DAMAGED;

        Result with(FindingKind kind) {
            return this == DAMAGED || kind.isDamage() ? DAMAGED : UNPROVEN;
        }
    }

    /** How the records that were read of a journal end. */
    public enum Ending {
        /** With the writer's stop checkpoint. */
        STOPPED,
        /** A writer has the directory open. */
        RUNNING,
        /** With a closed segment, as in an archive. */
        CLOSED,
        /** In any other way: the writer crashed, or this is a copy or a dump made while it ran. */
        UNSTOPPED,
        /** An export does not say. */
        EXPORTED
    }

    /**
     * A time without checkpoints.
     *
     * @param cause {@code stopped}, {@code crashed} or {@code unexplained}
     */
    public record Silence(Instant from, Instant to, String cause) {}

    /**
     * One journal's records.
     *
     * @param journal its id
     * @param node the service and node that wrote it last, as {@code service/node}; empty if no record says
     * @param first the lowest sequence number
     * @param last the highest
     * @param records how many were read, counting a duplicate in a dump once
     * @param erased how many of them are tombstones
     * @param signedThrough the last record that a checked signature covers, or 0
     * @param silences the latest {@value #MAX_FINDINGS}
     */
    public record Chain(
            String journal,
            String node,
            long first,
            long last,
            long records,
            long erased,
            long signedThrough,
            Ending ending,
            @Nullable Instant lastCheckpoint,
            List<Silence> silences,
            Result result) {
        public boolean intact() {
            return result == Result.INTACT;
        }
    }

    public boolean intact() {
        return result == Result.INTACT;
    }

    public long records() {
        return chains.stream().mapToLong(Chain::records).sum();
    }
}

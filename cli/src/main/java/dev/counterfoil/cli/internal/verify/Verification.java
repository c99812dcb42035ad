package dev.counterfoil.cli.internal.verify;

import java.util.List;

/**
 * The result of a verification.
 *
 * @param findings the damage, up to {@value #MAX_FINDINGS} findings
 * @param omittedFindings how many more there were
 * @param unchecked sentences on what could not be checked, to be shown even when there is no damage
 * @param chains what was read: one chain for a directory, and one for each journal in a dump
 */
public record Verification(List<Finding> findings, long omittedFindings, List<String> unchecked, List<Chain> chains) {
    public static final int MAX_FINDINGS = 1000;

    /**
     * One journal's records.
     *
     * @param journal its id
     * @param node the service and node that wrote it, as {@code service/node}; empty if no record says
     * @param first the lowest sequence number
     * @param last the highest
     * @param records how many were read, counting a duplicate in a dump once
     * @param erased how many of them are tombstones
     * @param signedThrough the last record that a checked signature covers, or 0
     * @param intact whether no finding concerns it
     */
    public record Chain(
            String journal,
            String node,
            long first,
            long last,
            long records,
            long erased,
            long signedThrough,
            boolean intact) {}

    public boolean intact() {
        return findings.isEmpty();
    }

    public long records() {
        return chains.stream().mapToLong(Chain::records).sum();
    }
}

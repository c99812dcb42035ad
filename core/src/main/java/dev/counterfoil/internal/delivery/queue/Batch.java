package dev.counterfoil.internal.delivery.queue;

import java.util.List;

/**
 * The entries that one consumer has taken from a queue at once.
 *
 * @param number how many batches were taken from that queue before
 * @param leavesBacklog whether a full batch was still waiting afterwards
 */
public record Batch<T>(List<QueueEntry<T>> entries, long number, boolean leavesBacklog) {}

/** Counts and latencies by action. */
@NullMarked
package dev.counterfoil.cli.internal.stats;

import org.jspecify.annotations.NullMarked;

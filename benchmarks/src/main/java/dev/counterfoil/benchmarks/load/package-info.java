/** Bounded load over loopback, on the real servers. */
@NullMarked
package dev.counterfoil.benchmarks.load;

import org.jspecify.annotations.NullMarked;

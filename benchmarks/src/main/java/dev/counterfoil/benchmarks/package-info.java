/** What Counterfoil adds to an exchange or a call, beside what its peers add in the same run. */
@NullMarked
package dev.counterfoil.benchmarks;

import org.jspecify.annotations.NullMarked;

/** The writer of the journal. The command line reads and verifies what it writes. */
@NullMarked
package dev.counterfoil.internal.journal;

import org.jspecify.annotations.NullMarked;

/** Follows what an audited method returns to the end of its work. */
@NullMarked
package dev.counterfoil.cdi.internal.results;

import org.jspecify.annotations.NullMarked;

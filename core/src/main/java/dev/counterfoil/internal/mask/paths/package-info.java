/** Matches JSON paths while a document is read. */
@NullMarked
package dev.counterfoil.internal.mask.paths;

import org.jspecify.annotations.NullMarked;

/** Reads, unescapes and edits UTF-8 in place. */
@NullMarked
package dev.counterfoil.internal.mask.bytes;

import org.jspecify.annotations.NullMarked;

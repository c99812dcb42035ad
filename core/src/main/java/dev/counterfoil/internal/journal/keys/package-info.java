/** Signing and encryption keys, and the files that hold them. */
@NullMarked
package dev.counterfoil.internal.journal.keys;

import org.jspecify.annotations.NullMarked;

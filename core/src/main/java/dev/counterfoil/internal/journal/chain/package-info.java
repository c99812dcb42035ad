/** The stored line and its place in the hash chain, as {@code docs/journal-format.md} specifies them. */
@NullMarked
package dev.counterfoil.internal.journal.chain;

import org.jspecify.annotations.NullMarked;

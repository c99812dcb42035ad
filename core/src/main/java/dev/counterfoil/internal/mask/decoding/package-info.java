/** Turns the bytes of a body into UTF-8: content types, compression and charsets. */
@NullMarked
package dev.counterfoil.internal.mask.decoding;

import org.jspecify.annotations.NullMarked;

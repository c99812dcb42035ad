/** The files through which an erasure is asked for and carried out. */
@NullMarked
package dev.counterfoil.internal.journal.erasure;

import org.jspecify.annotations.NullMarked;

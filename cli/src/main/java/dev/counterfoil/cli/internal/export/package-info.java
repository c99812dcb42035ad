/** Files that hold some records of a journal, with the proof that they are its own. */
@NullMarked
package dev.counterfoil.cli.internal.export;

import org.jspecify.annotations.NullMarked;

/** The files of a journal directory: their names, their order and their lines. */
@NullMarked
package dev.counterfoil.internal.journal.files;

import org.jspecify.annotations.NullMarked;

/** Checks that a journal, or a dump of what journals shipped, is complete and unaltered. */
@NullMarked
package dev.counterfoil.internal.journal.verify;

import org.jspecify.annotations.NullMarked;

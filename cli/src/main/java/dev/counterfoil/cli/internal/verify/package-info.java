/** Checks that a journal, or a dump of what journals shipped, is complete and unaltered. */
@NullMarked
package dev.counterfoil.cli.internal.verify;

import org.jspecify.annotations.NullMarked;

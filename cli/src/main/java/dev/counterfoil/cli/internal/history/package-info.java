/** Who changed one thing, field by field. */
@NullMarked
package dev.counterfoil.cli.internal.history;

import org.jspecify.annotations.NullMarked;

/** Chooses records, and relates them to each other. */
@NullMarked
package dev.counterfoil.cli.internal.query;

import org.jspecify.annotations.NullMarked;

/** Builds the self-contained HTML page. */
@NullMarked
package dev.counterfoil.cli.internal.report;

import org.jspecify.annotations.NullMarked;

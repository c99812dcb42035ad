/** Finds the records in journals, files and application logs, and merges them into one stream. */
@NullMarked
package dev.counterfoil.cli.internal.source;

import org.jspecify.annotations.NullMarked;

/** Writes to terminals and spreadsheets, where a stranger's text must stay text. */
@NullMarked
package dev.counterfoil.cli.internal.text;

import org.jspecify.annotations.NullMarked;

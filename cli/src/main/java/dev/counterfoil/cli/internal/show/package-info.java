/** Shows one request: as a tree, or as a command that repeats it. */
@NullMarked
package dev.counterfoil.cli.internal.show;

import org.jspecify.annotations.NullMarked;

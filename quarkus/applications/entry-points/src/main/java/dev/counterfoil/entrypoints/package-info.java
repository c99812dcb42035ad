/** An application with many entry points, all of it under {@code counterfoil.packages}. */
@NullMarked
package dev.counterfoil.entrypoints;

import org.jspecify.annotations.NullMarked;

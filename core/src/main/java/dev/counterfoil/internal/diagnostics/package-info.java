/** What Counterfoil tells the operator about itself. */
@NullMarked
package dev.counterfoil.internal.diagnostics;

import org.jspecify.annotations.NullMarked;

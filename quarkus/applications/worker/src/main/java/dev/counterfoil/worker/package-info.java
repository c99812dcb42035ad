/** An application that does one job and exits. */
@NullMarked
package dev.counterfoil.worker;

import org.jspecify.annotations.NullMarked;

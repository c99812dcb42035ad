/** The part of Counterfoil's API that needs no container. */
@NullMarked
package dev.counterfoil;

import org.jspecify.annotations.NullMarked;

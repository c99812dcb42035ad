/** The owner of exchanges in Helidon's web server. Helidon needs Java 21, so it is not linked against. */
@NullMarked
package dev.counterfoil.adapters.internal.helidon;

import org.jspecify.annotations.NullMarked;

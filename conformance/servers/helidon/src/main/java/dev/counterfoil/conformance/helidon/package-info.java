/** What only Helidon has beside the endpoints. */
@NullMarked
package dev.counterfoil.conformance.helidon;

import org.jspecify.annotations.NullMarked;

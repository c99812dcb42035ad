/** The endpoints on Jersey, Grizzly and Weld SE. */
@NullMarked
package dev.counterfoil.conformance.jersey;

import org.jspecify.annotations.NullMarked;

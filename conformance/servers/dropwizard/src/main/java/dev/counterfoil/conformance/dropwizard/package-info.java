/** A Dropwizard application. */
@NullMarked
package dev.counterfoil.conformance.dropwizard;

import org.jspecify.annotations.NullMarked;

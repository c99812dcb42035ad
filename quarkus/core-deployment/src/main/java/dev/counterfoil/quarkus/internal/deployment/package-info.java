/** The build steps of the Quarkus extension. */
@NullMarked
package dev.counterfoil.quarkus.internal.deployment;

import org.jspecify.annotations.NullMarked;

/** The interceptors, the build compatible extension, and Counterfoil's life within a CDI container. */
@NullMarked
package dev.counterfoil.cdi.internal;

import org.jspecify.annotations.NullMarked;

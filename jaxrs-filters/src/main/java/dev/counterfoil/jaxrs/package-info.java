/** Auditing for JAX-RS servers and clients. */
@NullMarked
package dev.counterfoil.jaxrs;

import org.jspecify.annotations.NullMarked;

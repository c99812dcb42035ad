/** Lets the portable JAX-RS filters join an exchange, as RESTEasy Classic needs. */
@NullMarked
package dev.counterfoil.quarkus.internal.jaxrs;

import org.jspecify.annotations.NullMarked;

/** Records the outgoing requests of JAX-RS clients and MicroProfile Rest Client. */
@NullMarked
package dev.counterfoil.jaxrs.internal.client;

import org.jspecify.annotations.NullMarked;

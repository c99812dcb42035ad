/** What the adapters of JAX-RS runtimes share. */
@NullMarked
package dev.counterfoil.adapters.internal.jaxrs;

import org.jspecify.annotations.NullMarked;

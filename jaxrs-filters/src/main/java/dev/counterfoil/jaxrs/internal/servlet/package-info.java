/** The adapter for Payara's servlet container, which answers some requests before, or without, JAX-RS. */
@NullMarked
package dev.counterfoil.jaxrs.internal.servlet;

import org.jspecify.annotations.NullMarked;

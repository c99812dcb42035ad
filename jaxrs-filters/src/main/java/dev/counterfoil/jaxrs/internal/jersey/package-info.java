/** The adapter for Jersey's server, alone or inside Payara. Its events and response writer see what filters cannot. */
@NullMarked
package dev.counterfoil.jaxrs.internal.jersey;

import org.jspecify.annotations.NullMarked;

/** What the adapters share, and the portable filters for runtimes that have no adapter. */
@NullMarked
package dev.counterfoil.jaxrs.internal;

import org.jspecify.annotations.NullMarked;

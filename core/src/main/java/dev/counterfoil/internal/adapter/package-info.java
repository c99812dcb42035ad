/** The seam between Counterfoil and the adapters of servers and clients: the only package of core that they use. Start at {@link dev.counterfoil.internal.adapter.Trail}. */
@NullMarked
package dev.counterfoil.internal.adapter;

import org.jspecify.annotations.NullMarked;

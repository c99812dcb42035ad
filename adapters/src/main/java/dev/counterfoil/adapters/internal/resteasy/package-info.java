/** What RESTEasy needs beyond the portable filters. */
@NullMarked
package dev.counterfoil.adapters.internal.resteasy;

import org.jspecify.annotations.NullMarked;

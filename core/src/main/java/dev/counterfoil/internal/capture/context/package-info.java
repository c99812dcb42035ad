/** What exchanges and calls have in common: their life cycle, and the request that they belong to. */
@NullMarked
package dev.counterfoil.internal.capture.context;

import org.jspecify.annotations.NullMarked;

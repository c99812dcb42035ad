/** What each servlet container needs beyond the Servlet API. */
@NullMarked
package dev.counterfoil.adapters.internal.containers;

import org.jspecify.annotations.NullMarked;

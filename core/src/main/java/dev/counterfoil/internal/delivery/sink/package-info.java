/** What delivery asks of the journal and of Counterfoil's own sinks, and what those can tell it. */
@NullMarked
package dev.counterfoil.internal.delivery.sink;

import org.jspecify.annotations.NullMarked;

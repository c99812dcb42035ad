/** An application on Payara that ships its records to every sink. */
@NullMarked
package dev.counterfoil.sink.payara;

import org.jspecify.annotations.NullMarked;

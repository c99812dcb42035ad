/** An application on Quarkus that ships its records to every sink. */
@NullMarked
package dev.counterfoil.sink.quarkus;

import org.jspecify.annotations.NullMarked;

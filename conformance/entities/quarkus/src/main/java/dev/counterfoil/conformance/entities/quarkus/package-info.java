/** What Quarkus adds to the application: Panache and a stateless session. */
@NullMarked
package dev.counterfoil.conformance.entities.quarkus;

import org.jspecify.annotations.NullMarked;

/** What the endpoints need of Quarkus, and what only it offers. */
@NullMarked
package dev.counterfoil.conformance.quarkus;

import org.jspecify.annotations.NullMarked;

/** Adds what the filters of Quarkus's REST client cannot see. */
@NullMarked
package dev.counterfoil.quarkus.internal.client;

import org.jspecify.annotations.NullMarked;

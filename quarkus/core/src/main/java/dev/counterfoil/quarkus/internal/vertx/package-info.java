/** Carries the current exchange in Vert.x's contexts. */
@NullMarked
package dev.counterfoil.quarkus.internal.vertx;

import org.jspecify.annotations.NullMarked;

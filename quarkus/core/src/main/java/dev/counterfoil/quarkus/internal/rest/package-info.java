/** Adds what only Quarkus REST knows of an exchange. */
@NullMarked
package dev.counterfoil.quarkus.internal.rest;

import org.jspecify.annotations.NullMarked;

/** Adds what only Undertow's servlet container knows of an exchange. */
@NullMarked
package dev.counterfoil.quarkus.internal.servlet;

import org.jspecify.annotations.NullMarked;

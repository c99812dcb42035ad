/** An application on Undertow. */
@NullMarked
package dev.counterfoil.servlets;

import org.jspecify.annotations.NullMarked;

/** The servlets that every servlet container serves beside the endpoints. */
@NullMarked
package dev.counterfoil.conformance.servlets;

import org.jspecify.annotations.NullMarked;

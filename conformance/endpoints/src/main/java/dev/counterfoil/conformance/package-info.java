/** Endpoints that other loggers have broken, written against Jakarta EE alone. */
@NullMarked
package dev.counterfoil.conformance;

import org.jspecify.annotations.NullMarked;

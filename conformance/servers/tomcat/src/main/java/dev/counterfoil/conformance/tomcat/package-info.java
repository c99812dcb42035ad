/** Starts Tomcat on loopback. */
@NullMarked
package dev.counterfoil.conformance.tomcat;

import org.jspecify.annotations.NullMarked;

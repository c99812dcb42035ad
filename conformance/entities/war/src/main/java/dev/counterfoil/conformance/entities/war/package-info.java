/** What a Jakarta EE server needs to run the application. */
@NullMarked
package dev.counterfoil.conformance.entities.war;

import org.jspecify.annotations.NullMarked;

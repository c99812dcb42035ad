/** The second WAR. */
@NullMarked
package dev.counterfoil.conformance.ear.office;

import org.jspecify.annotations.NullMarked;

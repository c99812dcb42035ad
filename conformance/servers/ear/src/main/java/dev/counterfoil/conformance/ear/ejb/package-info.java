/** The EJB jar. */
@NullMarked
package dev.counterfoil.conformance.ear.ejb;

import org.jspecify.annotations.NullMarked;

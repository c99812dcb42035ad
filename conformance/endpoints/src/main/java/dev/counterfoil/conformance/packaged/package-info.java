/** Beans that only configuration audits. */
@NullMarked
package dev.counterfoil.conformance.packaged;

import org.jspecify.annotations.NullMarked;

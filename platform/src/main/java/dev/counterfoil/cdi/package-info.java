/** The annotations that put CDI beans into the audit trail. */
@NullMarked
package dev.counterfoil.cdi;

import org.jspecify.annotations.NullMarked;

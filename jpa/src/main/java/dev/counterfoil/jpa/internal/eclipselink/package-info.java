/** Reports the changes that EclipseLink writes. In a server, a class loader of its own defines these classes. */
@NullMarked
package dev.counterfoil.jpa.internal.eclipselink;

import org.jspecify.annotations.NullMarked;

/** The methods through which work enters an application without a request: message consumers and jobs. */
@NullMarked
package dev.counterfoil.cdi.internal.triggers;

import org.jspecify.annotations.NullMarked;

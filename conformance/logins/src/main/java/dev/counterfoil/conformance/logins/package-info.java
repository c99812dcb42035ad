/** An application with pages, resources and beans for some roles only. */
@NullMarked
package dev.counterfoil.conformance.logins;

import org.jspecify.annotations.NullMarked;

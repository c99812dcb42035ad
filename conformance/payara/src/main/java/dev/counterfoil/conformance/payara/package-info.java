/** What the endpoints need of Payara, and what only it offers. */
@NullMarked
package dev.counterfoil.conformance.payara;

import org.jspecify.annotations.NullMarked;

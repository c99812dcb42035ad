/** The ways to log in that take a class. The suite keeps one of them in each WAR. */
@NullMarked
package dev.counterfoil.conformance.logins.mechanisms;

import org.jspecify.annotations.NullMarked;

/** The first WAR. */
@NullMarked
package dev.counterfoil.conformance.ear.shop;

import org.jspecify.annotations.NullMarked;

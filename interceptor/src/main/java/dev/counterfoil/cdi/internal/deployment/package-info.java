/** What is decided and checked when the application is deployed. */
@NullMarked
package dev.counterfoil.cdi.internal.deployment;

import org.jspecify.annotations.NullMarked;

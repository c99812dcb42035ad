/** The adapter for Quarkus. Vert.x tells when an exchange begins and ends; Quarkus REST tells what lies between. */
@NullMarked
package dev.counterfoil.quarkus.internal;

import org.jspecify.annotations.NullMarked;

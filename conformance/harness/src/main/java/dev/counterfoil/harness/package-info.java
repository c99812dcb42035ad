/** Starts the project's applications as real servers on loopback, and reads what they record. */
@NullMarked
package dev.counterfoil.harness;

import org.jspecify.annotations.NullMarked;

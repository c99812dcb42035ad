/** Collects the records of every Counterfoil in the JVM while a test runs. */
@NullMarked
package dev.counterfoil.test.internal;

import org.jspecify.annotations.NullMarked;

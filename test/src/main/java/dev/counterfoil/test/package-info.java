/** A JUnit extension for testing what an application records. Start at {@link dev.counterfoil.test.AuditTrail}. */
@NullMarked
package dev.counterfoil.test;

import org.jspecify.annotations.NullMarked;

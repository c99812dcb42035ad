/** Measures what auditing adds to a transaction, beside Hibernate Envers. */
@NullMarked
package dev.counterfoil.benchmarks.entities;

import org.jspecify.annotations.NullMarked;

/** A small application with audited entities. */
@NullMarked
package dev.counterfoil.conformance.entities;

import org.jspecify.annotations.NullMarked;

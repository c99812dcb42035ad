/**
 * What JSON-B, JSON-P, Jackson and JPA add to value snapshots.
 *
 * <p>Their types are known by name only, so any of them may be absent or belong to another class loader.
 */
@NullMarked
package dev.counterfoil.platform.internal.conventions;

import org.jspecify.annotations.NullMarked;

/**
 * Turns live objects into masked, bounded JSON.
 *
 * <p>{@code TypeDescriptors} works out once what each class is, and a {@code SnapshotWriter} writes one snapshot from that.
 */
@NullMarked
package dev.counterfoil.internal.snapshot;

import org.jspecify.annotations.NullMarked;

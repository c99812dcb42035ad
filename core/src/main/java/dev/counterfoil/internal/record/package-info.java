/** The record: its fields, their order and their encoding. */
@NullMarked
package dev.counterfoil.internal.record;

import org.jspecify.annotations.NullMarked;

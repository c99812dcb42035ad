/** What the adapters of several runtimes share. */
@NullMarked
package dev.counterfoil.adapters.internal;

import org.jspecify.annotations.NullMarked;

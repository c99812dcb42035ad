/** Captures audited calls, and the application's own events. */
@NullMarked
package dev.counterfoil.internal.capture.call;

import org.jspecify.annotations.NullMarked;

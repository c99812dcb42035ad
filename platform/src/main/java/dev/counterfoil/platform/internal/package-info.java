/** The parts of Jakarta EE and MicroProfile that need no container: settings, the MDC, tracing and context propagation. */
@NullMarked
package dev.counterfoil.platform.internal;

import org.jspecify.annotations.NullMarked;

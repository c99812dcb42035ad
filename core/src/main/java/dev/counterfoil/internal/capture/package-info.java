/** Follows exchanges and calls from start to end on the application's threads, and turns each into one draft. */
@NullMarked
package dev.counterfoil.internal.capture;

import org.jspecify.annotations.NullMarked;

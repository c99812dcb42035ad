/** Links the callbacks of WebSockets Next to their connection's handshake. */
@NullMarked
package dev.counterfoil.quarkus.internal.websockets;

import org.jspecify.annotations.NullMarked;

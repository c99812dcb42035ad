/** Owns each exchange of the Vert.x HTTP server, whichever layer above it serves the request. */
@NullMarked
package dev.counterfoil.quarkus.internal.http;

import org.jspecify.annotations.NullMarked;

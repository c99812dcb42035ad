/** Records gRPC calls, on the HTTP server or on one of their own. */
@NullMarked
package dev.counterfoil.quarkus.internal.grpc;

import org.jspecify.annotations.NullMarked;

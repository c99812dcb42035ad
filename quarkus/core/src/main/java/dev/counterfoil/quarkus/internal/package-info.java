/** The adapter for Quarkus. Each package below serves one extension, and is loaded only if that is present. */
@NullMarked
package dev.counterfoil.quarkus.internal;

import org.jspecify.annotations.NullMarked;

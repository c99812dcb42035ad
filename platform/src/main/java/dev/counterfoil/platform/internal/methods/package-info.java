/** Reads the annotations, names and parameter bindings of the application's methods. */
@NullMarked
package dev.counterfoil.platform.internal.methods;

import org.jspecify.annotations.NullMarked;

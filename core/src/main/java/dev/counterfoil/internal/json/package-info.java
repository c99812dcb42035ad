/** JSON as UTF-8 bytes, written and read with the JDK alone. */
@NullMarked
package dev.counterfoil.internal.json;

import org.jspecify.annotations.NullMarked;

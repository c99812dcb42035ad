/** The owner of exchanges in any servlet container. */
@NullMarked
package dev.counterfoil.adapters.internal.servlet;

import org.jspecify.annotations.NullMarked;

/** An application on RESTEasy Classic. */
@NullMarked
package dev.counterfoil.classic;

import org.jspecify.annotations.NullMarked;

/** Records the changes of JPA entities. */
@NullMarked
package dev.counterfoil.jpa;

import org.jspecify.annotations.NullMarked;

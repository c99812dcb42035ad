/** Reports the changes that Hibernate writes. One build of it runs on Hibernate 6.6 and 7. */
@NullMarked
package dev.counterfoil.jpa.internal.hibernate;

import org.jspecify.annotations.NullMarked;

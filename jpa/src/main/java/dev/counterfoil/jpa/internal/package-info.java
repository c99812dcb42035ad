/** What the adapters of Hibernate and EclipseLink share, and how they are started. */
@NullMarked
package dev.counterfoil.jpa.internal;

import org.jspecify.annotations.NullMarked;

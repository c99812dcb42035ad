/** The pages, resources and beans of the WAR with logins, as Quarkus has them. */
@NullMarked
package dev.counterfoil.conformance.logins.quarkus;

import org.jspecify.annotations.NullMarked;

/** What the suite's endpoints need on any version of Quarkus. */
@NullMarked
package dev.counterfoil.versions;

import org.jspecify.annotations.NullMarked;

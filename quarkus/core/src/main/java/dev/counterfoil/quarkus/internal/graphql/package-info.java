/** Adds the operation and its errors to a GraphQL request's exchange. */
@NullMarked
package dev.counterfoil.quarkus.internal.graphql;

import org.jspecify.annotations.NullMarked;

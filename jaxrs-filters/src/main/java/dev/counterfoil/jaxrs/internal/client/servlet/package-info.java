/** Audits every client of a web application whose runtime has no hook for that. */
@NullMarked
package dev.counterfoil.jaxrs.internal.client.servlet;

import org.jspecify.annotations.NullMarked;

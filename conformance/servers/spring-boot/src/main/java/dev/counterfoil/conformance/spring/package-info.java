/** The endpoints as a Spring Boot application. */
@NullMarked
package dev.counterfoil.conformance.spring;

import org.jspecify.annotations.NullMarked;

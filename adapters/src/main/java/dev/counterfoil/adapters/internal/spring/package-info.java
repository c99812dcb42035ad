/** Starts and stops Counterfoil with a Spring Boot application. */
@NullMarked
package dev.counterfoil.adapters.internal.spring;

import org.jspecify.annotations.NullMarked;

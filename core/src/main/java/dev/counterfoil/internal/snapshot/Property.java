package dev.counterfoil.internal.snapshot;

import org.jspecify.annotations.Nullable;

/**
 * One member of the object that a bean is written as.
 *
 * @param declaration where its other names and its {@code @Masked} come from; null if no field or method declares it
 * @param reader gives its value from the bean
 * @param format converts its value, unless a renderer does
 * @param nillable whether null is written rather than left out
 */
public record Property(
        String name,
        @Nullable Declaration declaration,
        Conversion reader,
        @Nullable Conversion format,
        boolean nillable) {}

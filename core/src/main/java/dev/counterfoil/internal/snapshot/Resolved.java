package dev.counterfoil.internal.snapshot;

import org.jspecify.annotations.Nullable;

/**
 * A value after all its conversions.
 *
 * @param origin the live object that it stands for, by which a cycle is recognised
 * @param masked whether any type on the way was {@code @Masked}
 */
record Resolved(Object value, Object origin, Form form, boolean masked) {
    /** Renderers and adapters can convert in a circle. */
    private static final int MAX_CONVERSIONS = 16;

    /** Converts a value until nothing more applies. Returns null if nothing is left of it. */
    static @Nullable Resolved of(@Nullable Object live, @Nullable Conversion propertyFormat, Shapes shapes)
            throws Exception {
        Object value = live;
        Object origin = null;
        Conversion format = propertyFormat;
        Conversion last = null;
        boolean masked = false;
        for (int conversions = 0; value != null; conversions++) {
            if (conversions == MAX_CONVERSIONS) {
                value = Mark.tooDeep();
            }
            Shape shape = shapes.of(value);
            masked |= shape.masked();
            Object next = apply(shape.content(), value);
            if (next == value) {
                origin = origin == null ? value : origin;
                // A conversion may return its own type, and is not applied to that again.
                if (shape.renderer() != null && shape.renderer() != last) {
                    last = shape.renderer();
                    format = null;
                    next = last.apply(value);
                }
            }
            if (next == value && format != null && !(value instanceof Mark)) {
                next = format.apply(value);
                format = null;
            }
            if (next == value && shape.adapter() != null && shape.adapter() != last) {
                last = shape.adapter();
                next = last.apply(value);
            }
            if (next == value) {
                return new Resolved(value, origin == null ? value : origin, shape.form(), masked);
            }
            value = next;
        }
        return null;
    }

    private static @Nullable Object apply(@Nullable Conversion conversion, Object value) throws Exception {
        return conversion == null ? value : conversion.apply(value);
    }
}

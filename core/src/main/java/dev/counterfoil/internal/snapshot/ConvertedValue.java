package dev.counterfoil.internal.snapshot;

import org.jspecify.annotations.Nullable;

/**
 * A value after all its conversions.
 *
 * @param origin the live object that it stands for, by which a cycle is recognised
 * @param masked whether any type on the way was {@code @Masked}
 */
record ConvertedValue(Object value, Object origin, Representation representation, boolean masked) {
    /** Renderers and adapters can convert in a circle. */
    private static final int MAX_CONVERSIONS = 16;

    /** Converts a value until nothing more applies. Returns null if nothing is left of it. */
    static @Nullable ConvertedValue of(
            @Nullable Object live, @Nullable Conversion propertyFormat, TypeDescriptors types) throws Exception {
        Object value = live;
        Object origin = null;
        Conversion format = propertyFormat;
        Conversion last = null;
        boolean masked = false;
        for (int conversions = 0; value != null; conversions++) {
            if (conversions == MAX_CONVERSIONS) {
                value = Mark.tooDeep();
            }
            TypeDescriptor descriptor = types.of(value);
            masked |= descriptor.masked();
            Object next = apply(descriptor.content(), value);
            if (next == value) {
                origin = origin == null ? value : origin;
                // A conversion may return its own type, and is not applied to that again.
                if (descriptor.renderer() != null && descriptor.renderer() != last) {
                    last = descriptor.renderer();
                    format = null;
                    next = last.apply(value);
                }
            }
            if (next == value && format != null && !(value instanceof Mark)) {
                next = format.apply(value);
                format = null;
            }
            if (next == value && descriptor.adapter() != null && descriptor.adapter() != last) {
                last = descriptor.adapter();
                next = last.apply(value);
            }
            if (next == value) {
                return new ConvertedValue(value, origin == null ? value : origin, descriptor.representation(), masked);
            }
            value = next;
        }
        return null;
    }

    private static @Nullable Object apply(@Nullable Conversion conversion, Object value) throws Exception {
        return conversion == null ? value : conversion.apply(value);
    }
}

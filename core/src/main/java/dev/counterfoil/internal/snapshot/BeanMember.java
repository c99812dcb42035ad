package dev.counterfoil.internal.snapshot;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.paths.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A property made ready for writing. */
final class BeanMember {
    /** The rule of whatever is {@code @Masked}. */
    static final FieldRule MASKED = FieldRule.always(new Reason(Reason.Rule.LISTED_NAME, "", "@Masked"));

    private final Property property;
    private final byte[] encodedName;
    private final List<String> names;
    private final boolean masked;
    /** Saves matching the same names on every call. A race costs a repeat, since a placement is immutable. */
    private @Nullable Placement last;

    BeanMember(Property property) {
        Declaration declaration = property.declaration();
        this.property = property;
        encodedName =
                new JsonWriter(new Bytes(32)).name(property.name()).bytes().toArray();
        names = declaration == null ? List.of() : List.copyOf(declaration.names());
        masked = declaration != null && declaration.masked();
    }

    Property property() {
        return property;
    }

    /** Writes its name and the colon. */
    void writeName(JsonWriter json) {
        json.raw(encodedName);
    }

    /** Returns its value in a bean, or the mark of a failure. */
    @Nullable
    Object read(Object bean) {
        try {
            return property.reader().apply(bean);
        } catch (Throwable failure) {
            return Mark.failed(failure);
        }
    }

    Placement from(Position parent) {
        Placement placement = last;
        if (placement == null || !placement.parent().equals(parent)) {
            Position position = parent.member(property.name());
            for (String name : names) {
                position = position.and(parent.member(name).rule());
            }
            placement = new Placement(parent, position.and(masked ? MASKED : FieldRule.NONE));
            last = placement;
        }
        return placement;
    }

    /** Where the member is under one parent, with what any of its names or {@code @Masked} hides there. */
    record Placement(Position parent, Position position) {}
}

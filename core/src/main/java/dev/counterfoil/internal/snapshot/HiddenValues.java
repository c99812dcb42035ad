package dev.counterfoil.internal.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.snapshot.Representation.Bean;
import dev.counterfoil.internal.snapshot.Representation.Container;
import dev.counterfoil.internal.snapshot.Representation.Scalar;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Notes the scalars inside the hidden objects of one snapshot as echoes.
 *
 * <p>It reads fields rather than getters, since a secret's class often has no getter and still prints it in a message.
 */
final class HiddenValues {
    /** What a value counts for against the size limit, besides its text. */
    private static final int OVERHEAD = 4;

    private final TypeDescriptors types;
    private final Limits limits;
    private final KnownSecrets knownSecrets;
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private int room;
    private KnownSecrets.Use use = KnownSecrets.Use.EVERYWHERE;

    HiddenValues(TypeDescriptors types, Limits limits, KnownSecrets knownSecrets) {
        this.types = types;
        this.limits = limits;
        this.knownSecrets = knownSecrets;
        room = limits.bytes();
    }

    void note(Object value, KnownSecrets.Use where) {
        use = where;
        note(value, 0);
    }

    private void note(@Nullable Object value, int depth) {
        room -= OVERHEAD;
        if (value == null || room < 0 || depth > limits.depth() || !seen.add(value)) {
            return;
        }
        try {
            TypeDescriptor descriptor = types.of(value);
            Object content =
                    descriptor.content() == null ? value : descriptor.content().apply(value);
            if (content != value) {
                note(content, depth);
                return;
            }
            noteParts(value, descriptor.representation(), depth + 1);
            Conversion conversion = descriptor.renderer() != null ? descriptor.renderer() : descriptor.adapter();
            if (conversion != null) {
                note(conversion.apply(value), depth + 1);
            }
        } catch (Throwable failure) {
            // What cannot be read is hidden all the same, and its siblings are still noted.
            Mark.keepInterruption(failure);
        }
    }

    private void noteParts(Object value, Representation representation, int depth) throws IllegalAccessException {
        if (representation instanceof Scalar scalar) {
            add(ScalarWriter.asEcho(scalar.text().apply(value)));
        } else if (value instanceof byte[] bytes) {
            byte[] start = Arrays.copyOf(bytes, Math.min(bytes.length, limits.length()));
            add(new String(start, UTF_8));
            add(Base64.getEncoder().encodeToString(start));
            add(HexFormat.of().formatHex(start));
        } else if (representation instanceof Representation.Unreadable unreadable) {
            noteFields(value, unreadable.fields(), depth);
        } else if (representation instanceof Bean bean) {
            noteFields(value, bean.fields(), depth);
            if (value instanceof Map.Entry<?, ?> entry) {
                note(entry.getValue(), depth);
            }
        } else if (representation instanceof Container container) {
            Collection<?> items = container == Container.MAP ? ((Map<?, ?>) value).values() : container.items(value);
            Iterator<?> each = items.iterator();
            for (int i = 0; i < limits.items() && room > 0 && each.hasNext(); i++) {
                note(each.next(), depth);
            }
        }
    }

    private void noteFields(Object owner, List<Field> fields, int depth) throws IllegalAccessException {
        for (Field field : fields) {
            note(field.get(owner), depth);
        }
    }

    private void add(String text) {
        room -= text.length();
        knownSecrets.add(text, use);
    }
}

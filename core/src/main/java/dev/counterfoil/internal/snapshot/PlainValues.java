package dev.counterfoil.internal.snapshot;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.snapshot.PersistentValue.Entries;
import dev.counterfoil.internal.snapshot.PersistentValue.Items;
import dev.counterfoil.internal.snapshot.PersistentValue.Reference;
import dev.counterfoil.internal.snapshot.PersistentValue.Struct;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a {@link PersistentValue} into the maps and lists that a snapshot can write.
 *
 * @param namedIds whether a reference becomes {@code {"id":17}} in place of {@code 17}
 */
record PlainValues(TypeDescriptors types, Masker masker, boolean namedIds) {

    @Nullable
    Object of(@Nullable Object value) {
        if (value instanceof Struct struct) {
            return members(struct);
        }
        if (value instanceof Reference reference) {
            List<String> names = List.copyOf(reference.id().properties().keySet());
            Struct id = new EntityNameRules(reference.entity(), names, masker).identifying(reference.id());
            return namedIds ? members(id) : id(id);
        }
        if (value instanceof MaskedValue masked) {
            return new MaskedValue(requireNonNull(of(masked.value())));
        }
        if (value instanceof Items collection) {
            List<@Nullable Object> items = new ArrayList<>(collection.items().size());
            collection.items().forEach(item -> items.add(of(item)));
            return items;
        }
        if (value instanceof Entries map) {
            Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
            map.entries().forEach((key, item) -> entries.put(of(key), of(item)));
            return entries;
        }
        return value;
    }

    /** Tells whether a property is hidden for a reason that its own name does not show. */
    boolean isMasked(Class<?> owner, String property) {
        PropertyMasks masks = types.masksOf(owner);
        List<String> otherNames = masks.otherNames(property);
        return masks.isMasked(property)
                || (!otherNames.isEmpty() && otherNames.stream().anyMatch(masker::hides));
    }

    private Map<String, Object> members(Struct struct) {
        Map<String, Object> members = new LinkedHashMap<>();
        struct.properties().forEach((name, value) -> {
            Object plain = of(value);
            if (plain != null) {
                members.put(name, isMasked(struct.type(), name) ? new MaskedValue(plain) : plain);
            }
        });
        return members;
    }

    /** A single id loses its name, so what that name would hide is hidden here. */
    private @Nullable Object id(Struct id) {
        Map<String, Object> members = members(id);
        if (members.size() != 1) {
            return members;
        }
        Map.Entry<String, Object> only = members.entrySet().iterator().next();
        return masker.hides(only.getKey()) ? new MaskedValue(only.getValue()) : only.getValue();
    }
}

package dev.counterfoil.internal.snapshot;

import dev.counterfoil.internal.snapshot.PersistentValue.Entries;
import dev.counterfoil.internal.snapshot.PersistentValue.Items;
import dev.counterfoil.internal.snapshot.PersistentValue.Reference;
import dev.counterfoil.internal.snapshot.PersistentValue.Struct;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Calendar;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives values a form whose {@code equals} says whether a database would store the same: 1.0 and 1.00, for example. */
final class StoredForm {

    private static final Object NULL = new Object();

    private StoredForm() {}

    static boolean same(@Nullable Object first, @Nullable Object second) {
        return first == second || (first != null && second != null && of(first).equals(of(second)));
    }

    @SuppressWarnings("JavaUtilDate") // The application's choice of type.
    static Object of(@Nullable Object value) {
        if (value == null) {
            return NULL;
        } else if (value instanceof PersistentValue persistent) {
            return ofPersistent(persistent);
        } else if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros();
        } else if (value instanceof Date date) {
            return date instanceof Timestamp precise ? precise.toInstant() : Instant.ofEpochMilli(date.getTime());
        } else if (value instanceof Calendar calendar) {
            return calendar.toInstant();
        } else if (value instanceof byte[] bytes) {
            return ByteBuffer.wrap(bytes);
        } else if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> of(Array.get(value, i)))
                    .toList();
        }
        return value;
    }

    /** Counts how often each item occurs, by its stored form. */
    static Map<Object, Integer> count(List<@Nullable Object> items) {
        Map<Object, Integer> counts = new HashMap<>();
        items.forEach(item -> counts.merge(of(item), 1, Integer::sum));
        return counts;
    }

    private static Object ofPersistent(PersistentValue value) {
        if (value instanceof Struct struct) {
            return ofMembers(struct.properties());
        } else if (value instanceof Reference reference) {
            return ofMembers(reference.id().properties());
        } else if (value instanceof Items items) {
            return items.ordered() ? items.items().stream().map(StoredForm::of).toList() : count(items.items());
        }
        return ofMembers(((Entries) value).entries());
    }

    private static Map<Object, Object> ofMembers(Map<?, ?> members) {
        Map<Object, Object> form = new HashMap<>();
        members.forEach((name, value) -> {
            if (value != null) {
                form.put(of(name), of(value));
            }
        });
        return form;
    }
}

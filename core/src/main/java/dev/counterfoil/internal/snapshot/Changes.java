package dev.counterfoil.internal.snapshot;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.json.JsonValue.Items;
import dev.counterfoil.internal.json.JsonValue.Members;
import dev.counterfoil.internal.json.JsonWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists what differs between two snapshots. */
public final class Changes {
    private final JsonWriter json = new JsonWriter(new Bytes(128));
    private final long maxBytes;

    private Changes(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /**
     * Returns an array of objects with a {@code path} (a JSON Pointer), a {@code before} unless the value was added and
     * an {@code after} unless it was removed. Arrays are compared index by index.
     *
     * <p>Paths repeat, so the list could far outgrow the snapshots. Past 4 KiB plus four times their size, it is one
     * change of the whole value instead.
     */
    public static byte[] between(byte[] before, byte[] after) {
        JsonValue old = JsonValue.parse(before);
        JsonValue current = JsonValue.parse(after);
        Changes changes = new Changes(4096 + 4L * before.length + 4L * after.length);
        changes.json.beginArray();
        changes.compare("", old, current);
        if (changes.tooLarge()) {
            changes.json.bytes().length(1);
            changes.add("", old, current);
        }
        return changes.json.endArray().bytes().toArray();
    }

    private void compare(String path, @Nullable JsonValue before, @Nullable JsonValue after) {
        if (tooLarge()) {
            return;
        }
        if (before instanceof Members old && after instanceof Members current) {
            Set<String> names = new LinkedHashSet<>(old.members().keySet());
            names.addAll(current.members().keySet());
            for (String name : names) {
                compare(
                        path + "/" + name.replace("~", "~0").replace("/", "~1"),
                        old.members().get(name),
                        current.members().get(name));
            }
        } else if (before instanceof Items old && after instanceof Items current) {
            for (int i = 0; i < Math.max(old.items().size(), current.items().size()); i++) {
                compare(path + "/" + i, item(old.items(), i), item(current.items(), i));
            }
        } else if (before == null || !before.equals(after)) {
            add(path, before, after);
        }
    }

    private void add(String path, @Nullable JsonValue before, @Nullable JsonValue after) {
        json.beginObject().field("path", path);
        if (before != null) {
            before.writeTo(json.name("before"));
        }
        if (after != null) {
            after.writeTo(json.name("after"));
        }
        json.endObject();
    }

    private boolean tooLarge() {
        return json.bytes().length() > maxBytes;
    }

    private static @Nullable JsonValue item(List<JsonValue> items, int index) {
        return index < items.size() ? items.get(index) : null;
    }
}

package dev.counterfoil.internal.snapshot;

import static java.util.Objects.requireNonNull;

import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.paths.Position;
import dev.counterfoil.internal.snapshot.PersistentValue.Entries;
import dev.counterfoil.internal.snapshot.PersistentValue.Items;
import dev.counterfoil.internal.snapshot.PersistentValue.Struct;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes what differs between two states of an entity, in the format of {@link Changes}. Unlike that class, it compares
 * first and masks afterwards, so a hidden value that changed is listed too.
 */
final class EntityDiff {

    /** The room that a value still gets once the size limit is reached, so that every changed property is shown. */
    private static final int RESERVED_BYTES = 128;

    private final TypeDescriptors types;
    private final Limits limits;
    private final Masker masker;
    private final KnownSecrets knownSecrets;
    private final Set<String> excluded;
    private final PlainValues plain;
    private final SnapshotWriter writer;
    private final JsonWriter json;

    /** Gives the place, for masking, of a property that has changed. */
    private interface Places {
        Position of(String name, @Nullable Object before, @Nullable Object after);
    }

    /** Prepares one diff, which passes over the properties at the given JSON Pointers. */
    EntityDiff(TypeDescriptors types, Limits limits, Masker masker, KnownSecrets knownSecrets, Set<String> excluded) {
        this.types = types;
        this.limits = limits;
        this.masker = masker;
        this.knownSecrets = knownSecrets;
        this.excluded = excluded;
        this.plain = new PlainValues(types, masker, false);
        this.writer = new SnapshotWriter(types, limits, masker, knownSecrets);
        this.json = writer.json();
    }

    byte[] write(EntityNameRules entity, Struct before, Struct after) {
        json.beginArray();
        compareProperties("", before, after, entity::property);
        return json.endArray().bytes().toArray();
    }

    private void compare(String path, @Nullable Object before, @Nullable Object after, Position at) {
        // The names inside a secret, such as the keys of a map of tokens, may be as secret as its values.
        boolean open = at.rule().scope() != FieldRule.Scope.HIDDEN && at.rule().scope() != FieldRule.Scope.SECRET;
        if (open && before instanceof Struct old && (after == null || after instanceof Struct)) {
            compareProperties(
                    path, old, after instanceof Struct current ? current : new Struct(old.type()), membersOf(at));
        } else if (open && before == null && after instanceof Struct current) {
            compareProperties(path, new Struct(current.type()), current, membersOf(at));
        } else if (open && before instanceof Items old && after instanceof Items current) {
            writeWithinLimit(path, current.ordered() ? byIndex(old, current, at) : byItem(old, current, at));
        } else if (open && before instanceof Entries old && after instanceof Entries current) {
            writeWithinLimit(path, byKey(old, current, at));
        } else if (!StoredForm.same(before, after) && !(isEmpty(before) && isEmpty(after))) {
            add(path, before, after, at);
        }
    }

    /** Walks the properties of both states together, in the order of their names. */
    private void compareProperties(String path, Struct before, Struct after, Places places) {
        List<SiblingValues> siblings = siblings(List.of(before.properties(), after.properties()));
        Iterator<Map.Entry<String, @Nullable Object>> olds =
                before.properties().entrySet().iterator();
        Iterator<Map.Entry<String, @Nullable Object>> currents =
                after.properties().entrySet().iterator();
        Map.Entry<String, @Nullable Object> nextOld = nextOf(olds);
        Map.Entry<String, @Nullable Object> nextCurrent = nextOf(currents);
        while (nextOld != null || nextCurrent != null) {
            int order = nextOld == null
                    ? 1
                    : nextCurrent == null ? -1 : nextOld.getKey().compareTo(nextCurrent.getKey());
            String name = requireNonNull(order <= 0 ? nextOld : nextCurrent).getKey();
            Object old = null;
            Object current = null;
            if (order <= 0) {
                old = requireNonNull(nextOld).getValue();
                nextOld = nextOf(olds);
            }
            if (order >= 0) {
                current = requireNonNull(nextCurrent).getValue();
                nextCurrent = nextOf(currents);
            }
            String pointer = old == current ? null : path + "/" + name;
            if (pointer != null && !excluded.contains(pointer)) {
                boolean masked = plain.isMasked(after.type(), name)
                        || (before.type() != after.type() && plain.isMasked(before.type(), name));
                Position at = places.of(name, old, current).and(masked ? BeanMember.MASKED : FieldRule.NONE);
                compare(pointer, old, current, beside(siblings, at, old, current));
            }
        }
    }

    private static <T> @Nullable T nextOf(Iterator<T> items) {
        return items.hasNext() ? items.next() : null;
    }

    private static Places membersOf(Position object) {
        return (name, before, after) -> object.member(name);
    }

    /** Returns the changes of a list whose order is stored: {@code /steps/2}. */
    private List<Consumer<String>> byIndex(Items before, Items after, Position list) {
        List<Consumer<String>> changes = new ArrayList<>();
        for (int i = 0; i < Math.max(before.items().size(), after.items().size()); i++) {
            Object old = i < before.items().size() ? before.items().get(i) : null;
            Object current = i < after.items().size() ? after.items().get(i) : null;
            if (!StoredForm.same(old, current)) {
                int index = i;
                changes.add(path -> add(path + "/" + index, old, current, list.item()));
            }
        }
        return changes;
    }

    /** Returns the items that left any other collection, and then those that joined it: {@code /tags/-}. */
    private List<Consumer<String>> byItem(Items before, Items after, Position collection) {
        List<Consumer<String>> changes = new ArrayList<>();
        surplus(before, after).forEach(item -> changes.add(path -> add(path + "/-", item, null, collection.item())));
        surplus(after, before).forEach(item -> changes.add(path -> add(path + "/-", null, item, collection.item())));
        return changes;
    }

    /** Returns the changes of a map: {@code /prices/EUR}. */
    private List<Consumer<String>> byKey(Entries before, Entries after, Position map) {
        List<SiblingValues> siblings = siblings(List.of(before.entries(), after.entries()));
        Map<Object, @Nullable Object> keys = new LinkedHashMap<>(before.entries());
        keys.putAll(after.entries());
        List<Consumer<String>> changes = new ArrayList<>();
        for (Object key : keys.keySet()) {
            Object old = before.entries().get(key);
            Object current = after.entries().get(key);
            if (!StoredForm.same(old, current)) {
                Position at = beside(siblings, map.member(nameOf(key)), old, current);
                changes.add(path -> add(path + "/" + maskedKey(key, map), old, current, at));
            }
        }
        return changes;
    }

    private void writeWithinLimit(String path, List<Consumer<String>> changes) {
        int shown = Math.min(changes.size(), limits.items());
        changes.subList(0, shown).forEach(change -> change.accept(path));
        if (shown < changes.size()) {
            json.beginObject().field("path", path + "/-");
            json.field("after", Mark.more(changes.size() - shown, "change").toString())
                    .endObject();
        }
    }

    private void add(String path, @Nullable Object before, @Nullable Object after, Position at) {
        json.beginObject().field("path", path);
        writeValue("before", before, at);
        writeValue("after", after, at);
        json.endObject();
    }

    private void writeValue(String name, @Nullable Object value, Position at) {
        if (value != null) {
            json.key(name);
            writer.root(
                    plain.of(value), at, Math.max(limits.bytes(), json.bytes().length() + RESERVED_BYTES));
        }
    }

    /** Returns a map's key as a snapshot shows it, escaped for a JSON Pointer. */
    private String maskedKey(Object key, Position map) {
        SnapshotWriter keyWriter = new SnapshotWriter(types, limits, masker, knownSecrets);
        keyWriter.root(Collections.singletonMap(plain.of(key), null), map, limits.bytes());
        JsonValue written = JsonValue.parse(keyWriter.json().bytes().toArray());
        // A key that is no scalar makes the map an array of entries.
        String text = written instanceof JsonValue.Members members
                ? String.join("", members.members().keySet())
                : written.at("0.key").orElse(written).text();
        return text.replace("~", "~0").replace("/", "~1");
    }

    /** Returns the rules by which one property hides another, as the name {@code smtp.password} hides its value. */
    private List<SiblingValues> siblings(List<Map<?, ?>> states) {
        List<SiblingValues> all = new ArrayList<>();
        for (Map<?, ?> state : states) {
            if (!anyCanBeHidden(state.keySet())) {
                continue;
            }
            List<Map.Entry<?, ?>> members = new ArrayList<>(state.entrySet());
            SiblingValues found = SiblingValues.of(
                    types,
                    masker,
                    members.size(),
                    i -> nameOf(members.get(i).getKey()),
                    i -> members.get(i).getValue());
            if (found != null) {
                all.add(found);
            }
        }
        return all;
    }

    private boolean anyCanBeHidden(Set<?> keys) {
        for (Object key : keys) {
            if (SiblingValues.canHide(masker, nameOf(key))) {
                return true;
            }
        }
        return false;
    }

    private static Position beside(
            List<SiblingValues> siblings, Position own, @Nullable Object before, @Nullable Object after) {
        Position at = own;
        for (SiblingValues each : siblings) {
            at = each.apply(each.apply(at, before), after);
        }
        return at;
    }

    private static String nameOf(Object key) {
        return key instanceof Enum<?> constant ? constant.name() : key instanceof String text ? text : "";
    }

    private static List<@Nullable Object> surplus(Items items, Items others) {
        Map<Object, Integer> unmatched = StoredForm.count(others.items());
        List<@Nullable Object> surplus = new ArrayList<>();
        for (Object item : items.items()) {
            if (unmatched.merge(StoredForm.of(item), -1, Integer::sum) < 0) {
                surplus.add(item);
            }
        }
        return surplus;
    }

    /** A database stores an empty collection, and an embeddable of nulls, just as it stores none. */
    private static boolean isEmpty(@Nullable Object value) {
        return value == null
                || (value instanceof Items items && items.items().isEmpty())
                || (value instanceof Entries map && map.entries().isEmpty())
                || (value instanceof Struct struct
                        && struct.properties().values().stream().allMatch(EntityDiff::isEmpty));
    }
}

package dev.counterfoil.internal.snapshot;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.paths.Position;
import dev.counterfoil.internal.snapshot.Representation.Bean;
import dev.counterfoil.internal.snapshot.Representation.Container;
import dev.counterfoil.internal.snapshot.Representation.Placeholder;
import dev.counterfoil.internal.snapshot.Representation.Scalar;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes one snapshot. Every value visited takes room, so the size limit bounds the work too. */
final class SnapshotWriter {
    /** A longer key is not searched for a secret's name, and its value is hidden. */
    private static final int LONGEST_KEY = 1024;

    private final TypeDescriptors types;
    private final Limits limits;
    private final Masker masker;
    private final KnownSecrets knownSecrets;
    private final Bytes out = new Bytes(256);
    private final JsonWriter json = new JsonWriter(out);
    private final ScalarWriter scalars;
    /** The objects being written, outermost first. */
    private final Object[] ancestors;

    private @Nullable HiddenValues hiddenValues;
    private int depth;
    /** The offset from which nothing more is begun. */
    private int end;

    SnapshotWriter(TypeDescriptors types, Limits limits, Masker masker, KnownSecrets knownSecrets) {
        this.types = types;
        this.limits = limits;
        this.masker = masker;
        this.knownSecrets = knownSecrets;
        scalars = new ScalarWriter(json, masker, knownSecrets, limits.length());
        ancestors = new Object[limits.depth()];
    }

    JsonWriter json() {
        return json;
    }

    /** Writes a value, cutting it from the given offset on. */
    void root(@Nullable Object value, Position at, boolean hidden, int endOffset) {
        end = endOffset;
        valueOrNull(value, at, hidden || at.hidden());
    }

    private void valueOrNull(@Nullable Object value, Position at, boolean hidden) {
        if (!value(value, at, hidden, null)) {
            nothing(hidden);
        }
    }

    private void nothing(boolean hidden) {
        if (hidden) {
            json.string(Masker.HIDDEN);
        } else {
            json.nullValue();
        }
    }

    /** Writes a value or the mark of its failure. Returns false, having written nothing, if it comes to null. */
    private boolean value(@Nullable Object value, Position at, boolean hidden, @Nullable Conversion format) {
        if (value == null) {
            return false;
        }
        int start = out.length();
        int startDepth = depth;
        try {
            TypeDescriptor descriptor = types.of(value);
            if (format == null && !descriptor.converts()) {
                write(value, value, descriptor.representation(), at, hidden || descriptor.masked());
                return true;
            }
            ConvertedValue to = ConvertedValue.of(value, format, types);
            if (to != null) {
                write(to.value(), to.origin(), to.representation(), at, hidden || to.masked());
            }
            return to != null;
        } catch (Throwable failure) {
            // What is taken back still counts, or a graph that keeps failing would never reach the limit.
            end -= out.length() - start;
            out.length(start);
            depth = startDepth;
            Mark failed = Mark.failed(failure);
            json.string(hidden ? Masker.HIDDEN : failed.toString());
            return true;
        }
    }

    private void write(Object value, Object origin, Representation representation, Position at, boolean hidden)
            throws Exception {
        if (hidden) {
            json.string(concealed(value, origin, representation));
        } else if (representation instanceof Scalar scalar) {
            if (at.scalarAllowed()) {
                scalars.write(scalar.syntax(), scalar.text().apply(value), end);
            } else {
                json.string(Masker.HIDDEN);
            }
        } else if (representation instanceof Placeholder placeholder) {
            mark(placeholder.mark().apply(value));
        } else if (representation instanceof Representation.Unreadable unreadable) {
            mark(unreadable.mark());
        } else if (isAncestor(origin)) {
            mark(Mark.cycle(origin.getClass()));
        } else if (depth == ancestors.length) {
            mark(Mark.tooDeep());
        } else {
            ancestors[depth++] = origin;
            if (representation instanceof Bean bean) {
                bean(value, bean, at);
            } else if (representation == Container.MAP) {
                map((Map<?, ?>) value, at);
            } else {
                items(((Container) representation).items(value), at);
            }
            depth--;
        }
    }

    private String concealed(Object value, Object origin, Representation representation) {
        if (origin != value || !(representation instanceof Scalar)) {
            if (hiddenValues == null) {
                hiddenValues = new HiddenValues(types, limits, knownSecrets);
            }
            hiddenValues.note(origin, 0);
        }
        return representation instanceof Scalar scalar
                ? scalars.concealed(scalar.text().apply(value))
                : Masker.HIDDEN;
    }

    private void bean(Object bean, Bean representation, Position at) throws Exception {
        boolean secretPair = false;
        for (int i = 0; i < representation.labels().size(); i++) {
            secretPair |= namesSecret(representation.labels().get(i).read(bean));
        }
        List<BeanMember> members = representation.members();
        json.beginObject();
        for (int i = 0; i < members.size(); i++) {
            int start = out.length();
            if (start >= end) {
                cutMembers(members.size() - i);
                break;
            }
            BeanMember member = members.get(i);
            Property property = member.property();
            BeanMember.Placement placement = member.from(at);
            boolean hidden = placement.hidden() || (secretPair && types.pairNames.isValue(property.name()));
            member.writeName(json);
            if (!value(member.read(bean), placement.position(), hidden, property.format())) {
                if (property.nillable()) {
                    nothing(hidden);
                } else {
                    out.length(start);
                }
            }
        }
        json.endObject();
    }

    private void items(Collection<?> items, Position at) {
        Position position = at.item();
        json.beginArray();
        int written = 0;
        for (Iterator<?> each = items.iterator(); each.hasNext(); written++) {
            if (written == limits.items() || out.length() >= end) {
                mark(Mark.more(Math.max(1, items.size() - written), "item"));
                break;
            }
            valueOrNull(each.next(), position, position.hidden());
        }
        json.endArray();
    }

    private void map(Map<?, ?> map, Position at) throws Exception {
        List<NamedValue> entries = new ArrayList<>();
        boolean hasValue = false;
        Iterator<? extends Map.Entry<?, ?>> each = map.entrySet().iterator();
        // No entry takes less than a byte.
        int most = Math.min(limits.items(), end - out.length());
        while (entries.size() < most && each.hasNext()) {
            Map.Entry<?, ?> next = each.next();
            NamedValue entry = entry(next);
            if (entry == null) {
                // As in JSON-B, a map whose keys cannot be names is an array of its entries.
                items(map.entrySet(), at);
                return;
            }
            entries.add(entry);
            hasValue |= isPairValue(entry.key());
        }
        boolean secretPair = false;
        for (int i = 0; hasValue && i < entries.size(); i++) {
            secretPair |= labelsASecret(entries.get(i).key(), entries.get(i).value());
        }
        Set<String> names = new HashSet<>();
        json.beginObject();
        int written = 0;
        for (; written < entries.size() && out.length() < end; written++) {
            NamedValue entry = entries.get(written);
            boolean searched = entry.key().length() <= LONGEST_KEY;
            Position position = searched ? at.member(entry.key()) : at;
            json.name(unique(scalars.name(entry.key()), names));
            boolean hidden = !searched || position.hidden() || (secretPair && isPairValue(entry.key()));
            valueOrNull(entry.value(), position, hidden);
        }
        if (written < entries.size() || each.hasNext()) {
            cutMembers(Math.max(1, map.size() - written));
        }
        json.endObject();
    }

    /** Returns an entry with its key as text, or null if the key is no scalar. */
    private @Nullable NamedValue entry(Map.Entry<?, ?> entry) throws Exception {
        ConvertedValue key = ConvertedValue.of(entry.getKey(), null, types);
        if (key == null) {
            return new NamedValue("null", entry.getValue());
        }
        if (key.representation() instanceof Scalar scalar) {
            String text = key.masked()
                    ? concealed(key.value(), key.origin(), scalar)
                    : scalar.text().apply(key.value()).toString();
            return new NamedValue(text, entry.getValue());
        }
        return null;
    }

    /** Masking and cutting can make two keys alike, and many readers refuse a repeated name. */
    private static String unique(String name, Set<String> taken) {
        String candidate = name;
        for (int number = taken.size() + 1; !taken.add(candidate); number++) {
            candidate = name + Mark.entry(number);
        }
        return candidate;
    }

    boolean isPairValue(String name) {
        return name.length() <= LONGEST_KEY && types.pairNames.isValue(name);
    }

    /** Returns whether a member says that the value beside it is a secret. One that cannot be read might. */
    boolean labelsASecret(String name, @Nullable Object value) {
        try {
            return name.length() <= LONGEST_KEY && types.pairNames.isLabel(name) && namesSecret(value);
        } catch (Throwable failure) {
            Mark.keepInterruption(failure);
            return true;
        }
    }

    private boolean namesSecret(@Nullable Object label) throws Exception {
        ConvertedValue name = ConvertedValue.of(label, null, types);
        CharSequence text = name != null && name.representation() instanceof Scalar scalar
                ? scalar.text().apply(name.value())
                : "";
        return text.length() <= LONGEST_KEY && masker.hides(text.toString());
    }

    private boolean isAncestor(Object value) {
        for (int i = 0; i < depth; i++) {
            if (ancestors[i] == value) {
                return true;
            }
        }
        return false;
    }

    private void cutMembers(int left) {
        json.name(Mark.CUT_MEMBER);
        mark(Mark.more(left, "member"));
    }

    private void mark(Mark mark) {
        json.string(mark.toString());
    }

    private record NamedValue(String key, @Nullable Object value) {}
}

package dev.counterfoil.internal.snapshot;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.FieldRule.Scope;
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

    /** How many visible scalars have described a secret so far. */
    private int descriptions;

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
    void root(@Nullable Object value, Position at, int endOffset) {
        end = endOffset;
        valueOrNull(value, at);
    }

    private void valueOrNull(@Nullable Object value, Position at) {
        if (!value(value, at, null)) {
            nothing(at);
        }
    }

    private void nothing(Position at) {
        if (at.rule().hidesAll()) {
            json.string(Masker.HIDDEN);
        } else {
            json.nullValue();
        }
    }

    /** Writes a value or the mark of its failure. Returns false, having written nothing, if it comes to null. */
    private boolean value(@Nullable Object value, Position at, @Nullable Conversion format) {
        if (value == null) {
            return false;
        }
        int start = out.length();
        int startDepth = depth;
        try {
            TypeDescriptor descriptor = types.of(value);
            if (format == null && !descriptor.converts()) {
                write(value, value, descriptor.representation(), descriptor.masked() ? at.and(BeanMember.MASKED) : at);
                return true;
            }
            ConvertedValue to = ConvertedValue.of(value, format, types);
            if (to != null) {
                write(to.value(), to.origin(), to.representation(), to.masked() ? at.and(BeanMember.MASKED) : at);
            }
            return to != null;
        } catch (Throwable failure) {
            takeBack(start);
            depth = startDepth;
            Mark failed = Mark.failed(failure);
            json.string(at.rule().namesASecret() ? Masker.HIDDEN : failed.toString());
            return true;
        }
    }

    private void write(Object value, Object origin, Representation representation, Position at) throws Exception {
        FieldRule rule = at.rule();
        if (representation instanceof Scalar scalar) {
            scalar(value, origin, scalar, rule, at.scalarAllowed());
        } else if (rule.scope() == Scope.HIDDEN) {
            json.string(concealed(value, origin, representation));
        } else if (representation instanceof Placeholder placeholder) {
            markOrHide(placeholder.mark().apply(value), origin, rule);
        } else if (representation instanceof Representation.Unreadable unreadable) {
            markOrHide(unreadable.mark(), origin, rule);
        } else if (isAncestor(origin)) {
            mark(Mark.cycle(origin.getClass()));
        } else if (depth == ancestors.length) {
            markOrHide(Mark.tooDeep(), origin, rule);
        } else if (rule.scope() == Scope.SECRET) {
            secret(value, origin, representation, at);
        } else {
            container(value, origin, representation, at);
        }
    }

    private void scalar(Object value, Object origin, Scalar scalar, FieldRule rule, boolean allowed) {
        CharSequence text = scalar.text().apply(value);
        if (scalars.isHiddenBy(rule, scalar.syntax(), text)) {
            json.string(concealed(value, origin, scalar));
        } else if (allowed) {
            descriptions += rule.describes(scalar.syntax() == Representation.Syntax.NUMBER) ? 1 : 0;
            scalars.write(scalar.syntax(), text, rule, end);
        } else {
            json.string(Masker.HIDDEN);
        }
    }

    private void markOrHide(Mark mark, Object origin, FieldRule rule) {
        if (rule.namesASecret()) {
            hiddenValues().note(origin, KnownSecrets.Use.EVERYWHERE);
        }
        json.string(rule.namesASecret() ? Masker.HIDDEN : mark.toString());
    }

    /** Writes an object that is a secret with the members that describe it, or hides it whole if it has none. */
    private void secret(Object value, Object origin, Representation representation, Position at) throws Exception {
        int start = out.length();
        int before = descriptions;
        container(value, origin, representation, at);
        boolean empty = representation instanceof Container container
                && container.items(value).isEmpty();
        boolean shown = empty || descriptions > before;
        // Even so, its toString() may put a field that has no getter into an error.
        hiddenValues().note(origin, shown ? KnownSecrets.Use.ERRORS : KnownSecrets.Use.EVERYWHERE);
        if (!shown) {
            takeBack(start);
            json.string(Masker.HIDDEN);
        }
    }

    private void container(Object value, Object origin, Representation representation, Position at) throws Exception {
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

    /** What is taken back still counts, or a graph that keeps failing would never reach the limit. */
    private void takeBack(int start) {
        end -= out.length() - start;
        out.length(start);
    }

    private HiddenValues hiddenValues() {
        if (hiddenValues == null) {
            hiddenValues = new HiddenValues(types, limits, knownSecrets);
        }
        return hiddenValues;
    }

    private String concealed(Object value, Object origin, Representation representation) {
        if (origin != value || !(representation instanceof Scalar)) {
            hiddenValues().note(origin, KnownSecrets.Use.EVERYWHERE);
        }
        return representation instanceof Scalar scalar
                ? scalars.concealed(scalar.text().apply(value))
                : Masker.HIDDEN;
    }

    private void bean(Object bean, Bean representation, Position at) throws Exception {
        List<BeanMember> related = representation.related();
        SiblingValues siblings = related.isEmpty()
                ? null
                : SiblingValues.of(
                        types,
                        masker,
                        related.size(),
                        i -> related.get(i).property().name(),
                        i -> related.get(i).read(bean));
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
            Object content = member.read(bean);
            Position own = member.from(at).position();
            Position position = siblings == null ? own : siblings.apply(own, content);
            member.writeName(json);
            if (!value(content, position, property.format())) {
                if (property.nillable()) {
                    nothing(position);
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
            valueOrNull(each.next(), position);
        }
        json.endArray();
    }

    private void map(Map<?, ?> map, Position at) throws Exception {
        List<NamedValue> entries = new ArrayList<>();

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
        }
        SiblingValues siblings = SiblingValues.of(
                types,
                masker,
                entries.size(),
                i -> entries.get(i).key(),
                i -> entries.get(i).value());
        Set<String> names = new HashSet<>();
        json.beginObject();
        int written = 0;
        for (; written < entries.size() && out.length() < end; written++) {
            NamedValue entry = entries.get(written);
            boolean searched = entry.key().length() <= LONGEST_KEY;
            Position position = searched ? at.member(entry.key()) : at.and(BeanMember.MASKED);
            json.name(unique(scalars.name(entry.key(), searched ? at.rule() : FieldRule.NONE), names));
            valueOrNull(entry.value(), siblings == null ? position : siblings.apply(position, entry.value()));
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

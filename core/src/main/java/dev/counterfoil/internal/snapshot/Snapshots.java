package dev.counterfoil.internal.snapshot;

import dev.counterfoil.ValueRenderer;
import dev.counterfoil.internal.config.Settings;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.json.JsonWriter;
import dev.counterfoil.internal.mask.Masker;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.paths.Position;
import dev.counterfoil.internal.snapshot.PersistentValue.Struct;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes masked, bounded snapshots of live values, as JSON in UTF-8. Thread-safe. */
public final class Snapshots {
    /** The room kept for each later argument, so that a large one does not crowd out the id that follows it. */
    private static final int RESERVED_BYTES = 256;

    private final TypeDescriptors types;
    private final Limits limits;
    /** True or null, so that a pooled thread is left with nothing of ours. */
    @SuppressWarnings("ThreadLocalUsage") // One for each running Counterfoil, and collected with it.
    private final ThreadLocal<@Nullable Boolean> busy = new ThreadLocal<>();

    private Snapshots(TypeDescriptors types, Limits limits) {
        this.types = types;
        this.limits = limits;
    }

    public static Snapshots from(Settings settings, List<ValueRenderer<?>> renderers, Conventions conventions) {
        return new Snapshots(new TypeDescriptors(renderers, conventions), Limits.from(settings));
    }

    /** A method's parameter, and whether it is hidden whatever its name. */
    public record Parameter(String name, boolean masked) {}

    /**
     * Returns one object with a member for each parameter, in order. A JSON path may start at this object or at an
     * argument, so that a path written for a body also fits the argument read from that body. Never throws.
     */
    public byte[] arguments(
            List<Parameter> parameters, @Nullable Object[] values, Masker masker, KnownSecrets knownSecrets) {
        Boolean outer = busy.get();
        try {
            busy.set(true);
            SnapshotWriter writer = new SnapshotWriter(types, limits, masker, knownSecrets);
            JsonWriter json = writer.json().beginObject();
            Position root = masker.root();
            int count = Math.min(parameters.size(), values.length);
            int reserved = Math.min(RESERVED_BYTES, limits.bytes() / Math.max(1, count));
            SiblingValues siblings = count > 1 ? siblings(parameters.subList(0, count), values, masker) : null;
            for (int i = 0; i < count; i++) {
                Parameter parameter = parameters.get(i);

                Position named = root.member(parameter.name());
                Position at = masker.hasPaths() ? EitherPosition.of(named, root) : named;
                json.name(parameter.name());
                writer.root(
                        values[i],
                        (siblings == null ? at : siblings.apply(at, values[i]))
                                .and(parameter.masked() ? BeanMember.MASKED : FieldRule.NONE),
                        limits.bytes() - reserved * (count - 1 - i));
            }
            return json.endObject().bytes().toArray();
        } catch (Throwable failure) {
            JsonWriter json = new JsonWriter(new Bytes(64)).beginObject();
            return json.field(Mark.CUT_MEMBER, Mark.failed(failure).toString())
                    .endObject()
                    .bytes()
                    .toArray();
        } finally {
            busy.set(outer);
        }
    }

    private @Nullable SiblingValues siblings(List<Parameter> parameters, @Nullable Object[] values, Masker masker) {
        return SiblingValues.of(
                types, masker, parameters.size(), i -> parameters.get(i).name(), i -> values[i]);
    }

    /** Returns one JSON value, which is {@code null} for null and for an empty {@code Optional}. Never throws. */
    public byte[] value(@Nullable Object value, boolean masked, Masker masker, KnownSecrets knownSecrets) {
        Boolean outer = busy.get();
        try {
            busy.set(true);
            SnapshotWriter writer = new SnapshotWriter(types, limits, masker, knownSecrets);
            writer.root(value, masker.root().and(masked ? BeanMember.MASKED : FieldRule.NONE), limits.bytes());
            return writer.json().bytes().toArray();
        } catch (Throwable failure) {
            return new JsonWriter(new Bytes(64))
                    .string(Mark.failed(failure).toString())
                    .bytes()
                    .toArray();
        } finally {
            busy.set(outer);
        }
    }

    /** What masking needs to know of an entity besides its values. */
    public interface Entity {
        String name();

        List<String> idProperties();
    }

    /**
     * Returns, as one object, the properties of an entity that name its row or its subject.
     *
     * @param namedIds whether an association is written as {@code {"id":17}} in place of {@code 17}
     */
    public byte[] identity(
            Entity entity, Struct properties, boolean namedIds, Masker masker, KnownSecrets knownSecrets) {
        Struct marked = rulesOf(entity, masker).identifying(properties);
        return value(new PlainValues(types, masker, namedIds).of(marked), false, masker, knownSecrets);
    }

    /** Returns the changes from one state of an entity to another, but for those at the excluded JSON Pointers. */
    public byte[] diff(
            Entity entity,
            Struct before,
            Struct after,
            Set<String> excluded,
            Masker masker,
            KnownSecrets knownSecrets) {
        Boolean outer = busy.get();
        try {
            busy.set(true);
            return new EntityDiff(types, limits, masker, knownSecrets, excluded)
                    .write(rulesOf(entity, masker), before, after);
        } finally {
            busy.set(outer);
        }
    }

    private static EntityNameRules rulesOf(Entity entity, Masker masker) {
        return new EntityNameRules(entity.name(), entity.idProperties(), masker);
    }

    /** Returns whether this thread is taking a snapshot, in which case the calls that it makes are not audited. */
    public boolean inProgress() {
        return busy.get() != null;
    }

    /**
     * Returns every name, in Java and on the wire, of each {@code @Masked} property that a type can hold, and of each
     * that is a secret's by only some of its names.
     */
    public Set<String> maskedNames(Type entityType, Predicate<String> secret) {
        return MaskedNames.of(entityType, secret, types.conventions);
    }
}

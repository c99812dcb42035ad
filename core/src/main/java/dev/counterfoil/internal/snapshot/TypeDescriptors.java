package dev.counterfoil.internal.snapshot;

import dev.counterfoil.ValueRenderer;
import dev.counterfoil.internal.mask.names.PairNames;
import dev.counterfoil.internal.snapshot.Representation.Bean;
import dev.counterfoil.internal.snapshot.Representation.Container;
import dev.counterfoil.internal.snapshot.Representation.Placeholder;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Works out the {@link TypeDescriptor} of each class, once. */
final class TypeDescriptors {
    private static final TypeDescriptor MARK = TypeDescriptor.of(new Placeholder(Mark.class::cast));

    private static final TypeDescriptor MASKED_VALUE =
            new TypeDescriptor(true, value -> ((MaskedValue) value).value(), null, null, MARK.representation());
    private static final Map<Class<?>, Conversion> WRAPPERS = Map.of(
            Optional.class, value -> ((Optional<?>) value).orElse(null),
            OptionalInt.class, value -> ((OptionalInt) value).stream().boxed().findAny(),
            OptionalLong.class, value -> ((OptionalLong) value).stream().boxed().findAny(),
            OptionalDouble.class,
                    value -> ((OptionalDouble) value).stream().boxed().findAny(),
            AtomicBoolean.class, value -> ((AtomicBoolean) value).get(),
            AtomicReference.class, value -> ((AtomicReference<?>) value).get());

    private final PairNames pairNames = new PairNames();
    final Conventions conventions;

    private final List<Rendering> renderings;
    private final ClassCache<TypeDescriptor> cache = new ClassCache<>(this::workOut);
    private final ClassCache<PropertyMasks> masks;

    TypeDescriptors(List<ValueRenderer<?>> renderers, Conventions conventions) {
        this.renderings = renderers.stream().map(Rendering::of).toList();
        this.conventions = conventions;
        this.masks = new ClassCache<>(type -> new PropertyMasks(type, conventions));
    }

    TypeDescriptor of(Object value) {
        return cache.get(value.getClass());
    }

    PropertyMasks masksOf(Class<?> type) {
        return masks.get(type);
    }

    private TypeDescriptor workOut(Class<?> type) {
        if (type == Mark.class) {
            return MARK;
        }
        if (type == MaskedValue.class) {
            return MASKED_VALUE;
        }
        boolean masked = type == char[].class || Declarations.masked(type);
        Conversion renderer = renderer(type);
        Conversion whenLoaded = conventions.whenLoaded(type).orElse(null);
        Conversion content = whenLoaded == null && renderer == null ? WRAPPERS.get(type) : whenLoaded;
        if (CollectionViews.isView(type)) {
            content = WalkableCollections::behind;
        }
        try {
            Conversion adapter = renderer == null ? conventions.adapter(type).orElse(null) : null;
            return new TypeDescriptor(masked, content, renderer, adapter, representation(type, whenLoaded != null));
        } catch (RuntimeException | LinkageError failure) {
            // A member of an absent type fails the same way every time, and a renderer may still show the class.
            Mark mark = Mark.failed(failure);
            return new TypeDescriptor(masked, content, renderer, null, new Representation.Unreadable(mark, List.of()));
        }
    }

    /** Returns the renderer of the most specific type; of two unrelated ones, the first. */
    private @Nullable Conversion renderer(Class<?> type) {
        Rendering best = null;
        for (Rendering each : renderings) {
            if (each.type().isAssignableFrom(type)
                    && (best == null
                            || (best.type() != each.type() && best.type().isAssignableFrom(each.type())))) {
                best = each;
            }
        }
        return best == null ? null : best.conversion();
    }

    private Representation representation(Class<?> type, boolean knownLoaded) {
        Optional<Representation.Scalar> scalar = Scalars.of(type);
        if (scalar.isPresent()) {
            return scalar.get();
        }
        if (type == byte[].class) {
            return new Placeholder(value -> Mark.binary(((byte[]) value).length));
        }
        if (ByteBuffer.class.isAssignableFrom(type)) {
            return new Placeholder(value -> Mark.binary(((ByteBuffer) value).remaining()));
        }
        if (type.isArray()) {
            return Container.ARRAY;
        }
        if (WalkableCollections.isCollectionOrMap(type)) {
            Container container = Collection.class.isAssignableFrom(type) ? Container.COLLECTION : Container.MAP;
            if (knownLoaded || WalkableCollections.includes(type)) {
                return container;
            }
            return OpaqueTypes.untouchable(type)
                    ? opaque(type)
                    : new Representation.Unreadable(
                            OpaqueTypes.mark(type), fieldsOf(Declarations.of(type, conventions)));
        }
        if (Map.Entry.class.isAssignableFrom(type) && (Supertypes.inJdk(type) || OpaqueTypes.library(type))) {
            return bean(
                    List.of(
                            new Property("key", null, entry -> ((Map.Entry<?, ?>) entry).getKey(), null, true),
                            new Property("value", null, entry -> ((Map.Entry<?, ?>) entry).getValue(), null, true)),
                    List.of());
        }
        return OpaqueTypes.untouchable(type) || OpaqueTypes.infrastructure(type) ? opaque(type) : bean(type);
    }

    private Representation bean(Class<?> type) {
        List<Declaration> declarations = Declarations.of(type, conventions);
        List<Property> properties = conventions.properties(type, declarations);
        List<Field> fields = fieldsOf(declarations);
        return properties.isEmpty() && (!declarations.isEmpty() || inheritsContent(type))
                ? new Representation.Unreadable(OpaqueTypes.mark(type), fields)
                : bean(properties, fields);
    }

    private static List<Field> fieldsOf(List<Declaration> declarations) {
        return declarations.stream()
                .map(Declaration::field)
                .filter(Objects::nonNull)
                .filter(Field::trySetAccessible)
                .toList();
    }

    /** Tells whether a class holds something although it declares nothing, so that an empty object would be untrue. */
    private static boolean inheritsContent(Class<?> type) {
        return Iterable.class.isAssignableFrom(type)
                || CharSequence.class.isAssignableFrom(type)
                || type.isAnonymousClass()
                || Supertypes.of(type).stream()
                        .anyMatch(each -> Supertypes.inJdk(each)
                                && !each.isInterface()
                                && each != Record.class
                                && each != Object.class);
    }

    private Bean bean(List<Property> properties, List<Field> fields) {
        List<BeanMember> members = properties.stream().map(BeanMember::new).toList();
        boolean pair = properties.stream().anyMatch(each -> pairNames.dependsOnSiblings(each.name()));
        List<BeanMember> related = members.stream()
                .filter(each ->
                        pair && pairNames.concernsSiblings(each.property().name()))
                .toList();
        return new Bean(members, related, fields);
    }

    private static Representation opaque(Class<?> type) {
        return new Representation.Unreadable(OpaqueTypes.mark(type), List.of());
    }

    private record Rendering(Class<?> type, Conversion conversion) {
        static <T> Rendering of(ValueRenderer<T> renderer) {
            Class<T> type = Objects.requireNonNull(
                    renderer.type(), () -> renderer.getClass().getName() + ".type() returned null");
            return new Rendering(type, value -> renderer.render(type.cast(value)));
        }
    }
}

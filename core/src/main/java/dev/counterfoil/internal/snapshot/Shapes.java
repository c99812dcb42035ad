package dev.counterfoil.internal.snapshot;

import dev.counterfoil.ValueRenderer;
import dev.counterfoil.internal.mask.names.PairNames;
import dev.counterfoil.internal.snapshot.Form.Bean;
import dev.counterfoil.internal.snapshot.Form.Container;
import dev.counterfoil.internal.snapshot.Form.Placeholder;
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

/** Works out the shape of each class, once. */
final class Shapes {
    private static final Shape MARK = Shape.of(new Placeholder(Mark.class::cast));

    private static final Map<Class<?>, Conversion> WRAPPERS = Map.of(
            Optional.class, value -> ((Optional<?>) value).orElse(null),
            OptionalInt.class, value -> ((OptionalInt) value).stream().boxed().findAny(),
            OptionalLong.class, value -> ((OptionalLong) value).stream().boxed().findAny(),
            OptionalDouble.class,
                    value -> ((OptionalDouble) value).stream().boxed().findAny(),
            AtomicBoolean.class, value -> ((AtomicBoolean) value).get(),
            AtomicReference.class, value -> ((AtomicReference<?>) value).get());

    final PairNames pairNames = new PairNames();

    private final List<Rendering> renderings;
    private final Conventions conventions;
    private final ClassCache<Shape> cache = new ClassCache<>(this::workOut);

    Shapes(List<ValueRenderer<?>> renderers, Conventions conventions) {
        this.renderings = renderers.stream().map(Rendering::of).toList();
        this.conventions = conventions;
    }

    Shape of(Object value) {
        return cache.get(value.getClass());
    }

    private Shape workOut(Class<?> type) {
        if (type == Mark.class) {
            return MARK;
        }
        boolean masked = type == char[].class || Declarations.masked(type);
        Conversion renderer = renderer(type);
        Conversion whenLoaded = conventions.whenLoaded(type).orElse(null);
        Conversion content = whenLoaded == null && renderer == null ? WRAPPERS.get(type) : whenLoaded;
        try {
            Conversion adapter = renderer == null ? conventions.adapter(type).orElse(null) : null;
            return new Shape(masked, content, renderer, adapter, form(type, whenLoaded != null));
        } catch (RuntimeException | LinkageError failure) {
            // A member of an absent type fails the same way every time, and a renderer may still show the class.
            Mark mark = Mark.failed(failure);
            return new Shape(masked, content, renderer, null, new Placeholder(value -> mark));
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

    private Form form(Class<?> type, boolean knownLoaded) {
        Optional<Form.Scalar> scalar = Scalars.of(type);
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
        boolean untouchable = OpaqueTypes.untouchable(type);
        if (Collection.class.isAssignableFrom(type) && (knownLoaded || !untouchable)) {
            return Container.COLLECTION;
        }
        if (Map.class.isAssignableFrom(type) && (knownLoaded || !untouchable)) {
            return Container.MAP;
        }
        if (Map.Entry.class.isAssignableFrom(type) && (Supertypes.inJdk(type) || OpaqueTypes.library(type))) {
            return bean(
                    List.of(
                            new Property("key", null, entry -> ((Map.Entry<?, ?>) entry).getKey(), null, true),
                            new Property("value", null, entry -> ((Map.Entry<?, ?>) entry).getValue(), null, true)),
                    List.of());
        }
        return untouchable || OpaqueTypes.machinery(type) ? opaque(type) : beanOrOpaque(type);
    }

    private Form beanOrOpaque(Class<?> type) {
        List<Declaration> declarations = Declarations.of(type);
        List<Property> properties = conventions.properties(type, declarations);
        boolean hasUnseenContent = Iterable.class.isAssignableFrom(type)
                || CharSequence.class.isAssignableFrom(type)
                || Number.class.isAssignableFrom(type);
        if (properties.isEmpty() && hasUnseenContent) {
            return opaque(type);
        }
        return bean(
                properties,
                declarations.stream()
                        .map(Declaration::field)
                        .filter(Objects::nonNull)
                        .filter(Field::trySetAccessible)
                        .toList());
    }

    private Bean bean(List<Property> properties, List<Field> fields) {
        List<Member> members = properties.stream().map(Member::new).toList();
        boolean pair = properties.stream().anyMatch(each -> pairNames.isValue(each.name()));
        List<Member> labels = members.stream()
                .filter(each -> pair && pairNames.isLabel(each.property().name()))
                .toList();
        return new Bean(members, labels, fields);
    }

    private static Form opaque(Class<?> type) {
        Mark mark = OpaqueTypes.mark(type);
        return new Placeholder(value -> mark);
    }

    private record Rendering(Class<?> type, Conversion conversion) {
        static <T> Rendering of(ValueRenderer<T> renderer) {
            Class<T> type = Objects.requireNonNull(
                    renderer.type(), () -> renderer.getClass().getName() + ".type() returned null");
            return new Rendering(type, value -> renderer.render(type.cast(value)));
        }
    }
}

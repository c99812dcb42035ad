package dev.counterfoil.platform.internal.conventions;

import dev.counterfoil.internal.snapshot.Annotations;
import dev.counterfoil.internal.snapshot.Conversion;
import dev.counterfoil.internal.snapshot.Declaration;
import dev.counterfoil.internal.snapshot.Mark;
import dev.counterfoil.internal.snapshot.Property;
import dev.counterfoil.internal.snapshot.Supertypes;
import dev.counterfoil.platform.internal.methods.PlainGetters;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads JPA entities by their fields, since any of their getters may follow a lazy association. */
final class EntityFields {
    private static final String FETCH_GROUPS = "org.eclipse.persistence.queries.FetchGroupTracker";

    private EntityFields() {}

    static boolean isEntity(Class<?> type) {
        Annotations annotations = Annotations.inherited(type);
        return Stream.of("Entity", "MappedSuperclass", "Embeddable")
                        .anyMatch(name -> annotations.has("jakarta.persistence." + name))
                || Stream.of(LazyState.ENHANCED, FETCH_GROUPS)
                        .anyMatch(name -> Supertypes.named(name, type).isPresent());
    }

    static List<Property> readByField(Class<?> type, List<Property> properties, List<Declaration> all) {
        return properties.stream()
                .map(property -> readByField(type, property, all))
                .toList();
    }

    private static Property readByField(Class<?> type, Property property, List<Declaration> all) {
        Declaration declared = property.declaration();
        if (declared == null) {
            return property;
        }
        Optional<Declaration> other = declared.field() == null ? returnedBy(declared.getter(), all) : Optional.empty();
        return new Property(
                property.name(),
                other.map(declared::storedIn).orElse(declared),
                reader(type, other.orElse(declared), all),
                property.format(),
                property.nillable());
    }

    /** Finds the field of a getter that is named otherwise, as {@code getText() { return value; }} is. */
    private static Optional<Declaration> returnedBy(@Nullable Method getter, List<Declaration> all) {
        return Optional.ofNullable(getter)
                .flatMap(PlainGetters::fieldOf)
                .flatMap(name -> all.stream()
                        .filter(each -> each.field() != null && each.name().equals(name))
                        .findFirst());
    }

    private static Conversion reader(Class<?> type, Declaration declared, List<Declaration> all) {
        Field field = declared.field();
        if (field == null) {
            Method getter = declared.getter();
            Mark computed = Mark.computed(getter == null ? Object.class : getter.getReturnType());
            return entity -> computed;
        }
        Mark unloaded = Mark.unloaded(field.getType());
        Conversion reader = valueHolder(declared, all)
                .map(holder -> throughHolder(holder, declared.fieldReader(), unloaded))
                .orElseGet(declared::fieldReader);
        return fetched(type, declared.name())
                .<Conversion>map(
                        test -> entity -> Boolean.TRUE.equals(test.apply(entity)) ? reader.apply(entity) : unloaded)
                .orElse(reader);
    }

    /** In an enhanced or woven class, an unloaded attribute's field is simply null. */
    private static Optional<Conversion> fetched(Class<?> type, String attribute) {
        return Supertypes.named(LazyState.ENHANCED, type)
                .map(marker -> LazyState.hibernate(marker, "isPropertyInitialized", Object.class, String.class))
                .<Conversion>map(method -> entity -> method.invoke(null, entity, attribute))
                .or(() -> Supertypes.named(FETCH_GROUPS, type)
                        .map(marker -> Reflection.method(marker, "_persistence_isAttributeFetched", String.class))
                        .map(method -> entity -> method.invoke(entity, attribute)));
    }

    /** EclipseLink weaves in a second field for each lazy reference, and fills the first only when it is read. */
    private static Optional<Field> valueHolder(Declaration declared, List<Declaration> all) {
        return all.stream()
                .filter(each -> each.name().equals("_persistence_" + declared.name() + "_vh"))
                .flatMap(each -> Stream.ofNullable(each.field()))
                .findFirst();
    }

    private static Conversion throughHolder(Field holderField, Conversion field, Mark unloaded) {
        holderField.trySetAccessible();
        Conversion instantiated = Reflection.calling(holderField.getType(), "isInstantiated");
        Conversion content = Reflection.calling(holderField.getType(), "getValue");
        return entity -> {
            Object holder = holderField.get(entity);
            if (holder != null && !Boolean.TRUE.equals(instantiated.apply(holder))) {
                return unloaded;
            }
            Object value = holder == null ? null : content.apply(holder);
            return value != null ? value : field.apply(entity);
        };
    }
}

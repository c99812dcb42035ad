package dev.counterfoil.internal.capture.http;

import dev.counterfoil.Masked;
import dev.counterfoil.internal.capture.context.MaskedFields;
import dev.counterfoil.internal.snapshot.Mark;
import dev.counterfoil.internal.snapshot.WalkableCollections;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds {@code @Masked} on entities' types. It lives as long as the application, and so pins no class beyond it. */
public final class EntityInspector {
    /** How much of an entity is looked at for types that its declarations do not show. */
    private static final int MAX_VALUES = 512;

    private static final int MAX_ITEMS = 32;
    private static final int MAX_TYPES = 4096;

    private final Function<Type, Set<String>> maskedNames;
    private final ConcurrentMap<Type, MaskedFields> byType = new ConcurrentHashMap<>();
    private final ConcurrentMap<Class<?>, List<Field>> openFields = new ConcurrentHashMap<>();

    EntityInspector(Function<Type, Set<String>> maskedNames) {
        this.maskedNames = maskedNames;
    }

    public MaskedFields ofType(Type type) {
        MaskedFields known = byType.get(type);
        if (known == null) {
            known = new MaskedFields(maskedNames.apply(type), isMasked(type));
            if (byType.size() < MAX_TYPES) {
                byType.put(type, known);
            }
        }
        return known;
    }

    /**
     * Looks at the classes that an entity really has, as {@code Response.ok(page)} hides them. Calls no getter.
     *
     * @param declared a type such as {@code List<Order>}, which may say what the items are
     */
    MaskedFields ofValue(Object entity, @Nullable Type declared) {
        boolean itemsDeclared = declared instanceof ParameterizedType && !isOpen(declared);
        if (entity instanceof String || entity instanceof byte[]) {
            return MaskedFields.NONE;
        }
        MaskedFields fields = MaskedFields.NONE;
        List<Object> values = new ArrayList<>(List.of(entity));
        for (int i = 0; i < values.size() && i < MAX_VALUES; i++) {
            Object value = WalkableCollections.behind(values.get(i));
            if (!itemsDeclared && (value instanceof Mark || isSealedView(value.getClass()))) {
                return fields.and(MaskedFields.WHOLE);
            }
            if (!inJdk(value.getClass())) {
                fields = fields.and(ofType(value.getClass()));
            }
            addContents(value, values);
        }
        return fields;
    }

    /** Recognises a view such as a sublist, whose items can be reached neither by iterating nor through fields. */
    private static boolean isSealedView(Class<?> type) {
        return inJdk(type) && WalkableCollections.isCollectionOrMap(type) && !WalkableCollections.includes(type);
    }

    /** Of a collection that may not be iterated, the fields can still lead to the items. */
    private void addContents(Object value, List<Object> values) {
        if (value instanceof Object[] array) {
            addItems(Arrays.asList(array), values);
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresent(values::add);
        } else if (WalkableCollections.includes(value.getClass())) {
            addItems(value instanceof Collection<?> items ? items : ((Map<?, ?>) value).values(), values);
        }
        if (!inJdk(value.getClass())) {
            for (Field field : openFields.computeIfAbsent(value.getClass(), EntityInspector::findOpenFields)) {
                Optional.ofNullable(read(field, value)).ifPresent(values::add);
            }
        }
    }

    private static void addItems(Collection<?> items, List<Object> values) {
        Iterator<?> each = items.iterator();
        for (int i = 0; i < MAX_ITEMS && each.hasNext(); i++) {
            Object item = each.next();
            if (item != null) {
                values.add(item);
            }
        }
    }

    private static List<Field> findOpenFields(Class<?> type) {
        return Stream.<Class<?>>iterate(type, each -> each != null && !inJdk(each), Class::getSuperclass)
                .flatMap(each -> Stream.of(each.getDeclaredFields()))
                .filter(field ->
                        !Modifier.isStatic(field.getModifiers()) && !Modifier.isTransient(field.getModifiers()))
                .filter(field -> isOpen(field.getGenericType()) && field.trySetAccessible())
                .toList();
    }

    /** Tells whether a declaration leaves it open which of the application's classes its value has. */
    private static boolean isOpen(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Stream.of(generic.getActualTypeArguments()).anyMatch(EntityInspector::isOpen);
        }
        if (type instanceof Class<?> plain) {
            return plain.isArray()
                    ? isOpen(plain.getComponentType())
                    : plain == Object.class
                            || plain.getTypeParameters().length > 0
                            || (!inJdk(plain) && Modifier.isAbstract(plain.getModifiers()));
        }
        return true;
    }

    private static @Nullable Object read(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean inJdk(Class<?> type) {
        return type.getClassLoader() == null || type.getName().startsWith("java.");
    }

    /** Tells whether a type, a supertype or what it is a container of is marked. */
    private static boolean isMasked(@Nullable Type type) {
        if (type instanceof ParameterizedType generic) {
            return isMasked(generic.getRawType()) || anyMasked(generic.getActualTypeArguments());
        }
        if (type instanceof WildcardType wildcard) {
            return anyMasked(wildcard.getUpperBounds());
        }
        return type instanceof Class<?> plain
                && (plain.isAnnotationPresent(Masked.class)
                        || isMasked(plain.getComponentType())
                        || isMasked(plain.getSuperclass())
                        || anyMasked(plain.getInterfaces()));
    }

    private static boolean anyMasked(Type[] types) {
        return Stream.of(types).anyMatch(EntityInspector::isMasked);
    }
}

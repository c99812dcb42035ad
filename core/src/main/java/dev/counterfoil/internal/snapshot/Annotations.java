package dev.counterfoil.internal.snapshot;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Annotations read by name, so that their library may be absent or belong to another class loader. */
public record Annotations(List<Annotation> all) {

    /** Returns the annotations of some elements; where two have the same one, the first wins. */
    public static Annotations on(List<? extends AnnotatedElement> elements) {
        List<Annotation> all = new ArrayList<>();
        elements.forEach(element -> all.addAll(Arrays.asList(element.getDeclaredAnnotations())));
        return new Annotations(List.copyOf(all));
    }

    /** Returns the annotations of a type and all its supertypes, nearest first. */
    public static Annotations inherited(Class<?> type) {
        return on(Supertypes.of(type));
    }

    public boolean has(String annotation) {
        return all.stream().anyMatch(each -> each.annotationType().getName().equals(annotation));
    }

    /** Returns one member of each annotation of that name, with arrays flattened. */
    public <T> List<T> values(String annotation, String member, Class<T> type) {
        return all.stream()
                .filter(each -> each.annotationType().getName().equals(annotation))
                .map(each -> member(each, member))
                .flatMap(value -> Arrays.stream(value instanceof Object[] array ? array : new Object[] {value}))
                .map(type::cast)
                .toList();
    }

    public <T> Optional<T> value(String annotation, String member, Class<T> type) {
        return values(annotation, member, type).stream().findFirst();
    }

    /** Returns a member of an annotation, or an empty array if this version of it has no such member. */
    public static Object member(Annotation annotation, String name) {
        try {
            return annotation.annotationType().getMethod(name).invoke(annotation);
        } catch (NoSuchMethodException e) {
            return new Object[0];
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + annotation.annotationType() + "." + name, e);
        }
    }
}

package dev.counterfoil.platform.internal.methods;

import dev.counterfoil.Masked;
import dev.counterfoil.internal.capture.context.MaskedFields;
import dev.counterfoil.internal.capture.context.Recorder;
import dev.counterfoil.internal.capture.http.EndpointReader;
import dev.counterfoil.internal.capture.http.EntityInspector;
import dev.counterfoil.internal.snapshot.Annotations;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what a resource method, or a method of a REST client, adds to policy and masking. */
public final class ResourceMethods implements EndpointReader {
    @Override
    public Description read(Class<?> type, Method method, Recorder recorder, EntityInspector entities) {
        MethodAnnotations annotations = new MethodAnnotations(type, method);
        Set<String> names = Stream.concat(annotations.maskedNames().stream(), maskedFields(type, false, Set.of()))
                .collect(Collectors.toUnmodifiableSet());
        MaskedFields request = new MaskedFields(names, false);
        Predicate<String> secret = recorder.secretNames(annotations.maskedNames());
        List<String> parameterNames = ParameterNames.of(annotations.method()).names();
        for (int i = 0; i < method.getParameterCount(); i++) {
            if (!isInjected(annotations, i)) {
                request = request.and(ofParameter(annotations, i, parameterNames.get(i), secret, entities));
            }
        }
        MaskedFields response = entities.ofType(method.getGenericReturnType());
        if (annotations.masksResult(secret)) {
            response = response.and(MaskedFields.WHOLE);
        }
        return new Description(
                annotations.code(), request, response, annotations.adjustment(), annotations.isAudited());
    }

    private static MaskedFields ofParameter(
            MethodAnnotations annotations, int index, String name, Predicate<String> secret, EntityInspector entities) {
        Type type = annotations.method().getParameters()[index].getParameterizedType();
        MaskedFields ofType = entities.ofType(type);
        boolean named = MethodAnnotations.isBare(type)
                && (secret.test(name) || annotations.otherNames(index).anyMatch(secret));
        if (!(named || ofType.whole() || annotations.masksParameter(index))) {
            return ofType;
        }
        // A parameter that is bound to no name is the body itself.
        Optional<String> wireName = annotations.wireName(index);
        Class<?> bean = annotations.method().getParameterTypes()[index];
        Set<String> names = Stream.of(
                        Stream.of(wireName.orElse(name)),
                        annotations.otherNames(index),
                        maskedFields(bean, true, Set.of()))
                .flatMap(each -> each)
                .collect(Collectors.toUnmodifiableSet());
        return new MaskedFields(ofType.names(), false).and(new MaskedFields(names, wireName.isEmpty()));
    }

    /**
     * Returns the names of the masked fields of a resource, which can be bound to the request too, and of those of its
     * {@code @BeanParam} fields.
     *
     * @param all whether the object is masked as a whole
     */
    private static Stream<String> maskedFields(Class<?> type, boolean all, Set<Class<?>> enclosing) {
        Set<Class<?>> path = Stream.concat(enclosing.stream(), Stream.of(type)).collect(Collectors.toSet());
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Stream.of(each.getDeclaredFields()))
                .flatMap(field -> {
                    boolean marked = field.isAnnotationPresent(Masked.class)
                            || field.getType().isAnnotationPresent(Masked.class);
                    if (Annotations.on(List.of(field)).has("jakarta.ws.rs.BeanParam")
                            && !path.contains(field.getType())) {
                        return maskedFields(field.getType(), all || marked, path);
                    }
                    return field.isAnnotationPresent(Masked.class)
                            ? Stream.concat(Stream.of(field.getName()), boundNames(field))
                            : all ? boundNames(field) : Stream.empty();
                });
    }

    private static Stream<String> boundNames(Field field) {
        return ParameterBindings.boundName(Annotations.on(List.of(field)), field.getName()).stream();
    }

    /** By name, since an application with only gRPC, GraphQL or Vert.x routes has no JAX-RS. */
    private static boolean isInjected(MethodAnnotations annotations, int index) {
        return annotations.declarations().stream()
                .map(each -> Annotations.on(List.of(each.getParameters()[index])))
                .anyMatch(each ->
                        each.has("jakarta.ws.rs.core.Context") || each.has("jakarta.ws.rs.container.Suspended"));
    }
}

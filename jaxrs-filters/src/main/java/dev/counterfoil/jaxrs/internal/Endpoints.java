package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.Masked;
import dev.counterfoil.cdi.internal.Markings;
import dev.counterfoil.cdi.internal.names.ParameterNames;
import dev.counterfoil.internal.capture.Endpoint;
import dev.counterfoil.internal.capture.Recorder;
import dev.counterfoil.internal.capture.Secrecy;
import dev.counterfoil.internal.policy.Subject;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.MatrixParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Context;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out once what each resource method, or method of a REST client, adds to policy and masking. */
public final class Endpoints {
    private record Target(Class<?> type, Method method) {}

    private final Recorder recorder;
    private final Subject subject;
    private final ConcurrentMap<Target, Endpoint> known = new ConcurrentHashMap<>();

    public Endpoints(Recorder recorder, Subject subject) {
        this.recorder = recorder;
        this.subject = subject;
    }

    public Recorder recorder() {
        return recorder;
    }

    public Endpoint of(Class<?> type, Method method) {
        return known.computeIfAbsent(new Target(type, method), any -> describe(type, new Markings(type, method)));
    }

    private Endpoint describe(Class<?> type, Markings markings) {
        Method method = markings.method();
        Set<String> names = Stream.concat(markings.maskedNames().stream(), maskedFields(type))
                .collect(Collectors.toUnmodifiableSet());
        Secrecy request = new Secrecy(names, false);
        Predicate<String> secret = recorder.secretNames(markings.maskedNames());
        List<String> parameterNames = ParameterNames.of(method).names();
        for (int i = 0; i < method.getParameterCount(); i++) {
            if (!isInjected(markings, i)) {
                request = request.and(ofParameter(markings, i, parameterNames.get(i), secret));
            }
        }
        Secrecy response = recorder.entities().ofType(method.getGenericReturnType());
        if (markings.masksResult(secret)) {
            response = response.and(Secrecy.WHOLE);
        }
        return recorder.endpoint(
                subject, markings.code(), request, response, markings.adjustment(), markings.isAudited());
    }

    private Secrecy ofParameter(Markings markings, int index, String name, Predicate<String> secret) {
        Type type = markings.method().getParameters()[index].getParameterizedType();
        Secrecy ofType = recorder.entities().ofType(type);
        boolean named = Markings.isBare(type)
                && (secret.test(name) || markings.otherNames(index).anyMatch(secret));
        if (!(named || ofType.whole() || markings.masksParameter(index))) {
            return ofType;
        }
        // A parameter that is bound to no name is the body itself.
        Optional<String> wireName = markings.wireName(index);
        Set<String> names = Stream.concat(Stream.of(wireName.orElse(name)), markings.otherNames(index))
                .collect(Collectors.toUnmodifiableSet());
        return new Secrecy(ofType.names(), false).and(new Secrecy(names, wireName.isEmpty()));
    }

    /** A resource's own fields can be bound to the request too. */
    private static Stream<String> maskedFields(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Stream.of(each.getDeclaredFields()))
                .filter(field -> field.isAnnotationPresent(Masked.class))
                .flatMap(field -> Stream.concat(Stream.of(field.getName()), boundNames(field)));
    }

    private static Stream<String> boundNames(Field field) {
        return Stream.of(
                        Optional.ofNullable(field.getAnnotation(HeaderParam.class))
                                .map(HeaderParam::value),
                        Optional.ofNullable(field.getAnnotation(QueryParam.class))
                                .map(QueryParam::value),
                        Optional.ofNullable(field.getAnnotation(PathParam.class))
                                .map(PathParam::value),
                        Optional.ofNullable(field.getAnnotation(MatrixParam.class))
                                .map(MatrixParam::value),
                        Optional.ofNullable(field.getAnnotation(FormParam.class))
                                .map(FormParam::value))
                .flatMap(Optional::stream);
    }

    private static boolean isInjected(Markings markings, int index) {
        return markings.declarations().stream()
                .map(each -> each.getParameters()[index])
                .anyMatch(each -> each.isAnnotationPresent(Context.class) || each.isAnnotationPresent(Suspended.class));
    }
}

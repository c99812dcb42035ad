package dev.counterfoil.jaxrs.internal;

import dev.counterfoil.AuditPart;
import dev.counterfoil.cdi.internal.Markings;
import dev.counterfoil.cdi.internal.names.ParameterNames;
import dev.counterfoil.internal.capture.Endpoint;
import dev.counterfoil.internal.capture.MaskedTypes;
import dev.counterfoil.internal.capture.Recorder;
import dev.counterfoil.internal.policy.Adjustment;
import dev.counterfoil.internal.policy.Parts;
import dev.counterfoil.internal.policy.Subject;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Context;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** Works out once what each resource method, or method of a REST client, adds to policy and masking. */
public final class Endpoints {
    private record Target(Class<?> type, @Nullable Method method) {}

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
        return known.computeIfAbsent(new Target(type, method), any -> describe(new Markings(type, method)));
    }

    /** Returns the endpoint for an outgoing request of which only the entity's class is known. */
    public Endpoint ofEntity(Class<?> type) {
        return known.computeIfAbsent(new Target(type, null), any -> {
            Parts hidden = MaskedTypes.isMasked(type) ? Parts.of(AuditPart.REQUEST_BODY) : Parts.NONE;
            return recorder.endpoint(
                    subject, null, recorder.maskedNames(type), Adjustment.NONE.omitting(hidden), false);
        });
    }

    /** Joins path templates into a route, leaving out regular expressions: {@code /orders/{id}}. */
    public static String route(List<String> templates) {
        StringBuilder route = new StringBuilder();
        int depth = 0;
        boolean inExpression = false;
        String joined = "/" + String.join("/", templates);
        for (int i = 0; i < joined.length(); i++) {
            char c = joined.charAt(i);
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            inExpression = depth > 0 && (inExpression || c == ':');
            boolean repeatedSlash = c == '/' && i > 0 && route.charAt(route.length() - 1) == '/';
            if (!inExpression && !repeatedSlash && !(depth > 0 && c == ' ')) {
                route.append(c);
            }
        }
        int last = route.length() - 1;
        return last > 0 && route.charAt(last) == '/' ? route.substring(0, last) : route.toString();
    }

    private Endpoint describe(Markings markings) {
        Method method = markings.method();
        Set<String> names = new HashSet<>(markings.maskedNames());
        Set<AuditPart> hidden = EnumSet.noneOf(AuditPart.class);
        List<String> parameterNames = ParameterNames.of(method).names();
        for (int i = 0; i < method.getParameterCount(); i++) {
            if (isInjected(markings, i)) {
                continue;
            }
            Type type = method.getParameters()[i].getParameterizedType();
            Optional<String> wireName = markings.wireName(i);
            String name = parameterNames.get(i);
            names.addAll(recorder.maskedNames(type));
            boolean marked = markings.masksParameter(i) || MaskedTypes.isMasked(type);
            if (marked || (isText(type) && (recorder.hides(name) || names.contains(name)))) {
                names.add(wireName.orElse(name));
                if (wireName.isEmpty()) {
                    hidden.add(AuditPart.REQUEST_BODY); // The body is the secret, with no name in it to go by.
                }
            }
        }
        names.addAll(recorder.maskedNames(method.getGenericReturnType()));
        if (markings.masksResult() || MaskedTypes.isMasked(method.getGenericReturnType())) {
            hidden.add(AuditPart.RESPONSE_BODY);
        }
        Adjustment adjustment = markings.adjustment().omitting(Parts.of(hidden));
        return recorder.endpoint(subject, markings.code(), names, adjustment, markings.isAudited());
    }

    private static boolean isText(Type type) {
        return type instanceof Class<?> plain && (plain.getClassLoader() == null || plain.isEnum());
    }

    private static boolean isInjected(Markings markings, int index) {
        return markings.declarations().stream()
                .map(each -> each.getParameters()[index])
                .anyMatch(each -> each.isAnnotationPresent(Context.class) || each.isAnnotationPresent(Suspended.class));
    }
}

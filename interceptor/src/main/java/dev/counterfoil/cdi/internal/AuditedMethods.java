package dev.counterfoil.cdi.internal;

import dev.counterfoil.internal.capture.call.CallRecorder;
import dev.counterfoil.internal.capture.call.CallSite;
import dev.counterfoil.internal.capture.context.Recorder;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.policy.MethodRef;
import dev.counterfoil.internal.record.MessageTemplates;
import dev.counterfoil.internal.record.Template;
import dev.counterfoil.internal.snapshot.Snapshots;
import dev.counterfoil.platform.internal.methods.MethodAnnotations;
import dev.counterfoil.platform.internal.methods.ParameterNames;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out each intercepted method once. It lives as long as the application, and so pins nothing beyond it. */
final class AuditedMethods {
    final CallRecorder calls;
    final Recorder recorder;

    private final ConcurrentMap<Class<?>, ConcurrentMap<Method, Optional<AuditedMethod>>> byClass =
            new ConcurrentHashMap<>();
    private final Set<String> nameless = ConcurrentHashMap.newKeySet();

    AuditedMethods(CallRecorder calls) {
        this.calls = calls;
        this.recorder = calls.recorder();
    }

    /** Returns the method, or null if it is not audited. */
    @Nullable
    AuditedMethod find(Class<?> type, Method method) {
        ConcurrentMap<Method, Optional<AuditedMethod>> methods =
                byClass.computeIfAbsent(type, any -> new ConcurrentHashMap<>());
        Optional<AuditedMethod> known = methods.get(method);
        return (known == null ? methods.computeIfAbsent(method, any -> prepare(type, method)) : known).orElse(null);
    }

    /** Returns what is wrong with a method's annotations, if anything. */
    static Optional<String> mistakeIn(MethodAnnotations annotations) {
        try {
            if (annotations.isAudited() && !annotations.isIncidental()) {
                annotations.adjustment();
                annotations.templates(ParameterNames.of(annotations.method()).names());
            }
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.of("@Audited on " + annotations.code().fullName() + ": " + e.getMessage());
        }
    }

    private Optional<AuditedMethod> prepare(Class<?> type, Method method) {
        MethodAnnotations annotations = new MethodAnnotations(type, method);
        if (annotations.isIncidental()) {
            return Optional.empty();
        }
        ParameterNames.Names names = ParameterNames.of(method);
        MethodRef code = annotations.code();
        if (names.guessed() && nameless.add(code.className())) {
            Diagnostics.warn(code.className() + " has no parameter names, so its arguments cannot be masked by name."
                    + " Compile it with -parameters or -g, or use @AuditName or @Masked.");
        }
        Predicate<String> secret = recorder.secretNames(annotations.maskedNames());
        List<Snapshots.Parameter> parameters = IntStream.range(0, method.getParameterCount())
                .mapToObj(i -> new Snapshots.Parameter(
                        names.names().get(i),
                        annotations.masksParameter(i)
                                || annotations.otherNames(i).anyMatch(secret)))
                .toList();
        CallSite site = calls.site(
                code,
                parameters,
                annotations.masksResult(secret),
                templates(annotations, names.names()),
                annotations.maskedNames(),
                annotations.adjustment());
        return Optional.of(new AuditedMethod(site, Returns.of(method.getReturnType())));
    }

    /** Deployment rejects a bad template wherever the container shows it the class. Elsewhere it costs no record. */
    private static MessageTemplates templates(MethodAnnotations annotations, List<String> names) {
        try {
            return annotations.templates(names);
        } catch (IllegalArgumentException e) {
            Diagnostics.warn("@Audited on " + annotations.code().fullName() + ": " + e.getMessage());
            return new MessageTemplates(Template.literal(annotations.code().shortName()), null, null);
        }
    }
}

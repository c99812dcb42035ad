package dev.counterfoil.cdi.internal;

import dev.counterfoil.cdi.Audited;
import dev.counterfoil.cdi.internal.deployment.ApplicationBeans;
import dev.counterfoil.cdi.internal.deployment.AuditedByPackage;
import dev.counterfoil.cdi.internal.deployment.PackageMethods;
import dev.counterfoil.cdi.internal.results.ResultObserver;
import dev.counterfoil.cdi.internal.triggers.Trigger;
import dev.counterfoil.internal.capture.call.CallRecorder;
import dev.counterfoil.internal.capture.call.CallSite;
import dev.counterfoil.internal.capture.context.Recorder;
import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.policy.MethodRef;
import dev.counterfoil.internal.record.MessageTemplates;
import dev.counterfoil.internal.record.Template;
import dev.counterfoil.internal.snapshot.Snapshots;
import dev.counterfoil.platform.internal.methods.KotlinFunctions;
import dev.counterfoil.platform.internal.methods.MethodAnnotations;
import dev.counterfoil.platform.internal.methods.ParameterNames;
import dev.counterfoil.platform.internal.methods.SourceMethod;
import jakarta.interceptor.InvocationContext;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prepares each intercepted method once. It lives as long as the application, and so pins nothing beyond it. */
final class AuditedMethods {
    /** Where Weld and Quarkus put a call's interceptor bindings, for which Jakarta EE 10 has no API. */
    private static final List<String> BINDING_KEYS =
            List.of("org.jboss.weld.interceptor.bindings", "io.quarkus.arc.interceptorBindings");

    final CallRecorder calls;
    final Recorder recorder;
    private final ApplicationBeans beans;

    private final ConcurrentMap<Class<?>, ConcurrentMap<Method, Optional<AuditedMethod>>> byClass =
            new ConcurrentHashMap<>();
    private final Set<String> nameless = ConcurrentHashMap.newKeySet();

    AuditedMethods(CallRecorder calls, ApplicationBeans beans) {
        this.calls = calls;
        this.recorder = calls.recorder();
        this.beans = beans;
    }

    /** Returns the method that is being called, or null if it is not audited. */
    @Nullable
    AuditedMethod find(InvocationContext invocation) {
        try {
            Object target = invocation.getTarget(); // Null for a static method, which Quarkus can intercept.
            Method method = invocation.getMethod();
            Class<?> type = target == null ? method.getDeclaringClass() : target.getClass();
            ConcurrentMap<Method, Optional<AuditedMethod>> methods =
                    byClass.computeIfAbsent(type, any -> new ConcurrentHashMap<>());
            Optional<AuditedMethod> known = methods.get(method);
            return (known == null
                            ? methods.computeIfAbsent(method, any -> select(SourceMethod.of(type, method), invocation))
                            : known)
                    .orElse(null);
        } catch (RuntimeException | LinkageError e) {
            recorder.lost("reading a method's annotations", e);
            return null;
        }
    }

    private Optional<AuditedMethod> select(SourceMethod source, InvocationContext invocation) {
        List<?> bindings = BINDING_KEYS.stream()
                .map(invocation.getContextData()::get)
                .<Object>flatMap(each -> each instanceof Collection<?> set ? set.stream() : Stream.empty())
                .toList();
        boolean byPackage = calls.packages().covers(source.type().getName())
                || bindings.stream().anyMatch(AuditedByPackage.class::isInstance);
        // The binding of counterfoil.packages brings an @Audited with it, which nobody wrote.
        Audited implied = AuditedByPackage.class.getAnnotation(Audited.class);
        MethodAnnotations annotations = beans.annotations(
                source,
                bindings.stream()
                        .filter(Audited.class::isInstance)
                        .map(Audited.class::cast)
                        .filter(each -> !(byPackage && implied.equals(each)))
                        .toList());
        boolean wanted = annotations.isAudited() || PackageMethods.includes(annotations, calls.packages());
        return wanted && !annotations.isIncidental() ? Optional.of(prepare(annotations)) : Optional.empty();
    }

    private AuditedMethod prepare(MethodAnnotations annotations) {
        Method method = annotations.method();
        boolean suspending = KotlinFunctions.isSuspending(method);
        ParameterNames.Names names = ParameterNames.of(method);
        MethodRef code = annotations.code();
        if (names.guessed() && nameless.add(code.className())) {
            Diagnostics.warn(code.className() + " has no parameter names, so its arguments cannot be masked by name."
                    + " Compile it with -parameters or -g, or use @AuditName or @Masked.");
        }
        Predicate<String> secret = recorder.secretNames(annotations.maskedNames());
        List<Snapshots.Parameter> parameters = IntStream.range(0, method.getParameterCount() - (suspending ? 1 : 0))
                .mapToObj(i -> new Snapshots.Parameter(
                        names.names().get(i),
                        annotations.masksParameter(i)
                                || annotations.otherNames(i).anyMatch(secret)))
                .toList();
        Trigger trigger = Trigger.of(annotations.beanClass(), method).orElse(null);
        MessageTemplates templates = templates(annotations, names.names());
        CallSite site = calls.site(
                code,
                parameters,
                annotations.masksResult(secret),
                trigger == null || templates.target() != null
                        ? templates
                        : templates.withTarget(Template.literal(trigger.target())),
                annotations.maskedNames(),
                annotations.adjustment());
        return new AuditedMethod(
                site, ResultObserver.of(method.getReturnType()), annotations.isAudited(), suspending, trigger);
    }

    /** Deployment rejects a bad template wherever the container shows it the class. Elsewhere it costs no record. */
    private static MessageTemplates templates(MethodAnnotations annotations, List<String> names) {
        try {
            return annotations.templates(names);
        } catch (IllegalArgumentException e) {
            Diagnostics.warn("@Audited on " + annotations.code().fullName() + ": " + e.getMessage()
                    + ". Correct the annotation: until then, its records have no target, message or subject.");
            return MessageTemplates.of(annotations.code().shortName());
        }
    }
}

package dev.counterfoil.cdi.internal.deployment;

import dev.counterfoil.cdi.Audited;
import dev.counterfoil.internal.adapter.Libraries;
import dev.counterfoil.internal.capture.call.CallRecorder;
import dev.counterfoil.internal.snapshot.Supertypes;
import dev.counterfoil.platform.internal.methods.MethodAnnotations;
import dev.counterfoil.platform.internal.methods.ParameterNames;
import dev.counterfoil.platform.internal.methods.SourceMethod;
import jakarta.enterprise.inject.Produces;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds each {@code @Audited} that is wrong or can have no effect, so that start-up can name it. */
public final class AnnotationChecks {
    /** A producer with a parameter of one of these types can have what it makes intercepted. */
    private static final Set<String> INTERCEPTING = Set.of(
            "io.quarkus.arc.InterceptionProxy",
            "jakarta.enterprise.inject.spi.BeanManager",
            "jakarta.enterprise.inject.spi.InterceptionFactory");

    private final ApplicationBeans beans;
    private final CallRecorder calls;
    private final boolean interceptsStaticMethods = Libraries.has("io.quarkus.arc.Arc");
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> durable = new TreeSet<>();

    private AnnotationChecks(ApplicationBeans beans, CallRecorder calls) {
        this.beans = beans;
        this.calls = calls;
    }

    /** Returns what is wrong with the members of a method's annotations, if anything. */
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

    /** Returns the warnings for start-up. */
    public static List<String> warnings(
            ApplicationBeans beans, List<DiscoveredClasses> discovered, CallRecorder calls) {
        AnnotationChecks checks = new AnnotationChecks(beans, calls);
        Set<Class<?>> intercepted = new HashSet<>();
        Set<Class<?>> others = new LinkedHashSet<>();
        for (Class<?> bean : beans.classes()) {
            ifReadable(() -> {
                intercepted.addAll(Supertypes.of(bean));
                checks.checkBean(bean);
                producers(bean)
                        .forEach(producer -> (intercepts(producer) ? intercepted : others)
                                .addAll(ApplicationBeans.hierarchyOf(producer.getReturnType())));
            });
        }
        discovered.stream()
                .flatMap(each -> each.annotated().stream())
                .forEach(name -> ifReadable(() -> others.add(AuditExtension.load(name))));
        others.removeAll(intercepted);
        others.forEach(type -> ifReadable(() -> checks.checkOther(type)));
        checks.checkJournal();
        checks.summarise(
                Stream.concat(discovered.stream().flatMap(each -> each.skipped().stream()), beans.skipped().stream())
                        .distinct()
                        .toList());
        return List.copyOf(checks.warnings);
    }

    private void checkBean(Class<?> bean) {
        if (bean.isInterface() || ClassRoles.isInterceptorOrDecorator(bean)) {
            return;
        }
        List<MethodAnnotations> business = InterceptionRules.methodsOf(bean)
                .map(method -> beans.annotations(new SourceMethod(bean, method), List.of()))
                .toList();
        for (MethodAnnotations method : business) {
            if (!method.isIncidental() && method.audited().stream().anyMatch(Audited::durable)) {
                durable.add(method.code().fullName());
            }
            if (!method.isTakenOut()) {
                method.declarations().stream()
                        .skip(1)
                        .filter(each -> !each.isSynthetic())
                        .forEach(each -> checkOverridden(each, method));
            }
        }
        ApplicationBeans.hierarchyOf(bean).forEach(this::checkStaticAndPrivate);
    }

    /** CDI takes bindings from the method that runs and its class, never from an interface or an overridden method. */
    private void checkOverridden(Method overridden, MethodAnnotations running) {
        Class<?> owner = overridden.getDeclaringClass();
        List<Audited> stated = Stream.concat(
                        auditedOn(overridden).stream(),
                        owner.isInterface() ? auditedOn(owner).stream() : Stream.empty())
                .toList();

        if (stated.isEmpty()) {
            return;
        }
        boolean recorded = running.isAudited()
                || (calls.packages().covers(running.beanClass().getName())
                        && PackageMethods.includes(running, calls.packages()));
        List<Audited> lost = stated.stream()
                .filter(each -> !running.audited().contains(each)
                        && !(recorded && each.equals(AuditedByPackage.class.getAnnotation(Audited.class))))
                .toList();
        warn(
                nameOf(overridden),
                lost,
                "the container looks only at the method that runs. Move it to "
                        + running.code().fullName());
    }

    private void checkStaticAndPrivate(Class<?> type) {
        for (Method method : type.getDeclaredMethods()) {
            List<Audited> stated = auditedOn(method);
            if (stated.isEmpty() || method.isSynthetic()) {
                continue;
            }
            if (Modifier.isPrivate(method.getModifiers())) {
                warn(
                        nameOf(method),
                        PackageMethods.isEntryPoint(method) ? List.of() : stated,
                        "a private method is not intercepted. Make it package-private or public");
            } else if (Modifier.isStatic(method.getModifiers()) && !interceptsStaticMethods) {
                warn(
                        nameOf(method),
                        stated,
                        "this container does not intercept a static method. Make it an instance method");
            } else if (Modifier.isStatic(method.getModifiers())
                    && stated.stream().anyMatch(Audited::durable)) {
                durable.add(nameOf(method));
            }
        }
    }

    /** Any other annotation on a class may mean that something intercepts it: a REST client, a servlet, a profile. */
    private void checkOther(Class<?> type) {
        checkStaticAndPrivate(type);
        boolean plain = Stream.of(type.getAnnotations())
                .allMatch(each -> each instanceof Audited
                        || each instanceof FunctionalInterface
                        || each.annotationType().getName().startsWith("kotlin."));
        if (!plain) {
            InterceptionRules.methodsOf(type)
                    .map(method -> new MethodAnnotations(type, method))
                    .filter(method ->
                            !method.isIncidental() && method.audited().stream().anyMatch(Audited::durable))
                    .forEach(method -> durable.add(method.code().fullName()));
        } else {
            String reason = "no bean that the container can intercept has this type."
                    + " Give the class a scope and inject it, in place of calling new";
            warn(type.getName(), auditedOn(type), reason);
            InterceptionRules.methodsOf(type)
                    .filter(method -> !PackageMethods.isEntryPoint(method))
                    .forEach(method -> warn(nameOf(method), auditedOn(method), reason));
        }
    }

    private void checkJournal() {
        if (!durable.isEmpty() && !calls.recorder().expectDurableWork()) {
            warnings.add(
                    "counterfoil.sinks does not include journal, kafka or jdbc, so every call of these durable methods will be refused: "
                            + String.join(", ", durable) + ". Add one of those sinks.");
        }
    }

    private void summarise(List<String> skipped) {
        if (!skipped.isEmpty()) {
            warnings.add("These beans in counterfoil.packages cannot be intercepted, and are not audited: "
                    + String.join(", ", skipped) + "."
                    + " Remove each obstacle, or list the bean in counterfoil.packages.exclude.");
        }
    }

    private void warn(String place, List<Audited> stated, String reason) {
        if (!stated.isEmpty()) {
            warnings.add("@Audited on " + place + " has no effect: " + reason + "."
                    + (stated.stream().anyMatch(Audited::durable)
                            ? " It asks for durable delivery, which its calls do not get."
                            : ""));
        }
    }

    private static Stream<Method> producers(Class<?> bean) {
        return Stream.of(bean.getDeclaredMethods()).filter(method -> method.isAnnotationPresent(Produces.class));
    }

    private static boolean intercepts(Method producer) {
        return Stream.of(producer.getParameterTypes()).map(Class::getName).anyMatch(INTERCEPTING::contains);
    }

    private static List<Audited> auditedOn(AnnotatedElement element) {
        return MethodAnnotations.auditedAmong(List.of(element.getAnnotations()));
    }

    private static String nameOf(Method method) {
        return new MethodAnnotations(method.getDeclaringClass(), method).code().fullName();
    }

    private static void ifReadable(Inspection inspection) {
        try {
            inspection.run();
        } catch (ClassNotFoundException | LinkageError | TypeNotPresentException unreadable) {
            // A class that refers to an absent library must not stop start-up.
        }
    }

    @FunctionalInterface
    private interface Inspection {
        void run() throws ClassNotFoundException;
    }
}

package dev.counterfoil.platform.internal.methods;

import dev.counterfoil.Masked;
import dev.counterfoil.cdi.Audited;
import dev.counterfoil.cdi.NotAudited;
import dev.counterfoil.internal.policy.Adjustment;
import dev.counterfoil.internal.policy.MethodRef;
import dev.counterfoil.internal.policy.Parts;
import dev.counterfoil.internal.policy.PolicyKeys;
import dev.counterfoil.internal.record.MessageTemplates;
import dev.counterfoil.internal.record.Template;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads {@code @Audited}, {@code @NotAudited} and {@code @Masked} on and around one method. It needs no container. */
public final class MethodAnnotations {
    private final Class<?> beanClass;
    private final Method method;
    /** The method and those that it overrides or implements, whose marks count too. */
    private final List<Method> declarations;
    /** Nearest first. */
    private final List<Audited> audited;

    private final boolean onMethod;
    private final boolean takenOut;

    /** Reads the annotations in the source. */
    public MethodAnnotations(Class<?> type, Method method) {
        this(SourceMethod.of(type, method));
    }

    private MethodAnnotations(SourceMethod source) {
        this(
                source,
                List.of(source.method().getAnnotations()),
                List.of(source.type().getAnnotations()),
                List.of());
    }

    /**
     * Reads the annotations as a container sees them, after its extensions have had their say.
     *
     * @param bindings those in effect at a call, of which any that stands on neither method nor class counts as nearest
     */
    public MethodAnnotations(
            SourceMethod source,
            Collection<Annotation> ofMethod,
            Collection<Annotation> ofClass,
            List<Audited> bindings) {
        beanClass = source.type();
        method = source.method();
        declarations = OverriddenMethods.declarations(beanClass, method);
        List<Audited> own = auditedAmong(ofMethod);
        List<Audited> declared =
                Stream.concat(own.stream(), auditedAmong(ofClass).stream()).toList();
        audited = Stream.concat(bindings.stream().filter(each -> !declared.contains(each)), declared.stream())
                .toList();
        onMethod = !own.isEmpty();
        takenOut = ofMethod.stream().anyMatch(NotAudited.class::isInstance)
                || (!onMethod && ofClass.stream().anyMatch(NotAudited.class::isInstance));
    }

    /** Looks through stereotypes and other bindings, which may carry the annotation at any depth. Nearest first. */
    public static List<Audited> auditedAmong(Collection<Annotation> annotations) {
        List<Annotation> all = new ArrayList<>(annotations);
        Set<Class<?>> seen = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            if (seen.add(all.get(i).annotationType())) {
                Collections.addAll(all, all.get(i).annotationType().getAnnotations());
            }
        }
        return all.stream()
                .filter(Audited.class::isInstance)
                .map(Audited.class::cast)
                .toList();
    }

    /** Returns the class that the application wrote, for one that a container derived from it. */
    public static Class<?> withoutProxy(Class<?> type) {
        return SourceMethod.withoutSubclass(type);
    }

    public MethodRef code() {
        return new MethodRef(beanClass.getName(), KotlinFunctions.sourceName(method));
    }

    public Class<?> beanClass() {
        return beanClass;
    }

    /** Returns every {@code @Audited} that counts, nearest first. */
    public List<Audited> audited() {
        return audited;
    }

    public boolean isTakenOut() {
        return takenOut;
    }

    public Method method() {
        return method;
    }

    public List<Method> declarations() {
        return declarations;
    }

    public boolean isAudited() {
        return !audited.isEmpty() && !takenOut;
    }

    /** Tells whether the method is one that a class's annotation or package is not meant to cover. */
    public boolean isIncidental() {
        boolean ofObject = declarations.stream().anyMatch(each -> each.getDeclaringClass() == Object.class);
        boolean producer = Stream.of(method.getAnnotations())
                .anyMatch(each -> each.annotationType().getName().equals("jakarta.enterprise.inject.Produces"));
        return takenOut || ((ofObject || producer) && !onMethod);
    }

    public List<String> maskedNames() {
        return audited.stream().flatMap(each -> Stream.of(each.mask())).toList();
    }

    /** Tells whether the result is marked, or has no name but the method's and that is a secret's. */
    public boolean masksResult(Predicate<String> secret) {
        return declarations.stream().anyMatch(each -> each.isAnnotationPresent(Masked.class))
                || (secret.test(code().method()) && isBare(method.getGenericReturnType()));
    }

    /** Tells whether a type is text or a number, or a container of such, with no names inside to be masked by. */
    public static boolean isBare(Type type) {
        if (type instanceof ParameterizedType generic) {
            return generic.getActualTypeArguments().length == 1 && isBare(generic.getActualTypeArguments()[0]);
        }
        return type instanceof Class<?> plain
                && (plain.isArray()
                        ? isBare(plain.getComponentType())
                        : (plain.isPrimitive() && plain != boolean.class && plain != void.class)
                                || plain == UUID.class
                                || CharSequence.class.isAssignableFrom(plain)
                                || Number.class.isAssignableFrom(plain));
    }

    public boolean masksParameter(int index) {
        return parameters(index).anyMatch(each -> each.isAnnotationPresent(Masked.class));
    }

    /** Returns the name of the header, field or other part of a request that a parameter is bound to. */
    public Optional<String> wireName(int index) {
        return parameters(index)
                .flatMap(each -> ParameterNames.wireName(each).stream())
                .findFirst();
    }

    /** Returns what a parameter is called in the request and, if it is recorded under another name, in the source. */
    public Stream<String> otherNames(int index) {
        return Stream.concat(wireName(index).stream(), ParameterNames.replacedName(method, index).stream());
    }

    /**
     * Returns what the annotations change about the policy.
     *
     * @throws IllegalArgumentException if the slow threshold is not valid
     */
    public Adjustment adjustment() {
        if (takenOut) {
            return Adjustment.DISABLE;
        }
        Parts include = Parts.NONE;
        Parts omit = Parts.NONE;
        for (int i = audited.size() - 1; i >= 0; i--) {
            Parts added = Parts.of(audited.get(i).include());
            include = include.with(added);
            omit = omit.without(added).with(Parts.of(audited.get(i).omit()));
        }
        Long slow = nearest(Audited::slow).map(MethodAnnotations::threshold).orElse(null);
        Boolean durable = audited.stream().anyMatch(Audited::durable) ? true : null;
        return new Adjustment(null, include, omit, null, null, slow, durable);
    }

    /**
     * Compiles the three texts and the subjects.
     *
     * @throws IllegalArgumentException if a placeholder is not valid
     */
    public MessageTemplates templates(List<String> parameterNames) {
        Function<String, Template> compile = text -> Template.of(text, parameterNames);
        return new MessageTemplates(
                nearest(Audited::value).map(compile).orElseGet(() -> Template.literal(code().shortName())),
                nearest(Audited::target).map(compile).orElse(null),
                nearest(Audited::message).map(compile).orElse(null),
                audited.stream()
                        .flatMap(each -> Stream.of(each.subject()))
                        .map(compile)
                        .toList());
    }

    private static long threshold(String text) {
        try {
            return PolicyKeys.THRESHOLD.parser().apply(text);
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(
                    "slow is \"" + text + "\"; allowed: " + PolicyKeys.THRESHOLD.allowed(), e);
        }
    }

    private Optional<String> nearest(Function<Audited, String> member) {
        return audited.stream().map(member).filter(text -> !text.isEmpty()).findFirst();
    }

    private Stream<Parameter> parameters(int index) {
        return declarations.stream().map(each -> each.getParameters()[index]);
    }
}

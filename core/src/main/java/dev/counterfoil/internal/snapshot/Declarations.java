package dev.counterfoil.internal.snapshot;

import dev.counterfoil.Masked;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the properties that a class declares or inherits from outside the JDK. */
final class Declarations {
    private static final String MASKED = Masked.class.getName();

    private final Map<String, PropertyMembers> byName = new HashMap<>();

    private final Conventions conventions;

    private Declarations(Conventions conventions) {
        this.conventions = conventions;
    }

    /** Returns them in JSON-B's order: a superclass's first, and each class's by name. */
    static List<Declaration> of(Class<?> type, Conventions conventions) {
        Declarations found = new Declarations(conventions);
        List<Class<?>> classes = Supertypes.of(type).stream()
                .filter(each -> each == type || !each.isInterface())
                .filter(each -> !Supertypes.inJdk(each))
                .toList();
        classes.forEach(owner -> found.addMembers(owner, owner));
        // From the top, so that a default method belongs to the first class that inherits it.
        for (int i = classes.size() - 1; i >= 0; i--) {
            Class<?> owner = classes.get(i);
            Supertypes.of(owner).stream()
                    .filter(each -> each.isInterface() && !Supertypes.inJdk(each))
                    .forEach(each -> found.addMembers(each, owner));
        }
        classes.forEach(found::addConstructors);
        Supertypes.of(type).stream().filter(each -> !Supertypes.inJdk(each)).forEach(found::addFluentAccessors);
        Set<String> masked = found.byName.values().stream()
                .filter(PropertyMembers::masked)
                .map(parts -> stem(parts.name))
                .collect(Collectors.toSet());
        return found.byName.values().stream()
                .map(parts -> parts.declaration(masked.contains(stem(parts.name)), conventions))
                .sorted(Comparator.comparingInt((Declaration each) -> -classes.indexOf(each.owner()))
                        .thenComparing(Declaration::name))
                .toList();
    }

    static boolean masked(Class<?> type) {
        return Annotations.inherited(type).has(MASKED);
    }

    private void addMembers(Class<?> source, Class<?> owner) {
        for (Field field : source.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
                parts(field.getName(), owner, field.getGenericType()).fields.add(field);
            }
        }
        Method[] methods = source.getDeclaredMethods();
        // The JVM's order varies. This one puts a record's accessor before a getter of the same property.
        Arrays.sort(
                methods,
                Comparator.comparing((Method method) -> !isAccessor(method, owner))
                        .thenComparing(Method::getName));
        for (Method method : methods) {
            if (!Modifier.isStatic(method.getModifiers()) && !method.isSynthetic()) {
                addMethod(method, owner);
            }
        }
    }

    private void addMethod(Method method, Class<?> owner) {
        String read = isAccessor(method, owner) ? method.getName() : readBy(method);
        if (read != null) {
            parts(read, owner, method.getGenericReturnType()).getters.add(method);
        }
        String written = method.getParameterCount() == 1 ? after("set", method) : null;
        if (written != null) {
            parts(written, owner, method.getGenericParameterTypes()[0])
                    .inbound
                    .addAll(List.of(method, method.getParameters()[0]));
        }
    }

    /** Such a method is never called: it only shows that its field is public knowledge, and may carry annotations. */
    private void addFluentAccessors(Class<?> source) {
        for (Method method : source.getDeclaredMethods()) {
            PropertyMembers members = byName.get(method.getName());
            if (members != null
                    && !members.fields.isEmpty()
                    && method.getParameterCount() == 0
                    && !Modifier.isStatic(method.getModifiers())
                    && !members.getters.contains(method)
                    && exposes(method, members.fields.get(0))) {
                members.fluentAccessors.add(method);
            }
        }
    }

    private static boolean exposes(Method method, Field field) {
        return method.getReturnType() == Optional.class
                || method.getReturnType().isAssignableFrom(field.getType());
    }

    private void addConstructors(Class<?> owner) {
        for (Constructor<?> constructor : owner.getDeclaredConstructors()) {
            for (Parameter parameter : constructor.getParameters()) {
                Annotations annotations = Annotations.on(List.of(parameter));
                List<String> renames = new ArrayList<>(Declaration.renames(annotations));
                renames.addAll(conventions.boundNames(annotations, parameter.getName()));
                boolean named = parameter.isNamePresent() && byName.containsKey(parameter.getName());
                if (named || !renames.isEmpty()) {
                    parts(named ? parameter.getName() : renames.get(0), owner, parameter.getParameterizedType())
                            .inbound
                            .add(parameter);
                }
            }
        }
    }

    private PropertyMembers parts(String name, Class<?> owner, Type type) {
        return byName.computeIfAbsent(name, unused -> new PropertyMembers(name, owner, type));
    }

    private static boolean isAccessor(Method method, Class<?> owner) {
        return owner.isRecord()
                && method.getParameterCount() == 0
                && Arrays.stream(owner.getRecordComponents())
                        .anyMatch(component -> component.getName().equals(method.getName()));
    }

    private static @Nullable String readBy(Method method) {
        Class<?> result = method.getReturnType();
        if (method.getParameterCount() > 0 || result == void.class) {
            return null;
        }
        boolean flag = result == boolean.class || result == Boolean.class;
        return after(flag && method.getName().startsWith("is") ? "is" : "get", method);
    }

    /** Returns the property that a method names after a prefix. {@code issue()} and {@code getaway()} name none. */
    private static @Nullable String after(String prefix, Method method) {
        if (!method.getName().startsWith(prefix) || method.getName().equals(prefix)) {
            return null;
        }
        String rest = method.getName().substring(prefix.length());
        boolean secondIsUpper = rest.length() > 1 && Character.isUpperCase(rest.charAt(1));
        if (Character.isLowerCase(rest.charAt(0)) && !secondIsUpper) {
            return null;
        }
        return secondIsUpper ? rest : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
    }

    /** Lets {@code @Masked} on a field {@code _iban}, {@code mIban} or {@code IBAN} reach {@code getIban()}. */
    private static String stem(String name) {
        return name.replaceFirst("^(?:m_|(?:m|is)(?=[A-Z]))", "")
                .replace("_", "")
                .toLowerCase(Locale.ROOT);
    }

    /** The members of one property, those of the lowest class first. */
    private static final class PropertyMembers {
        final String name;
        final Class<?> owner;
        final Type type;
        final List<Field> fields = new ArrayList<>();
        final List<Method> getters = new ArrayList<>();
        final List<Method> fluentAccessors = new ArrayList<>();
        final List<AnnotatedElement> inbound = new ArrayList<>();

        PropertyMembers(String name, Class<?> owner, Type type) {
            this.name = name;
            this.owner = owner;
            this.type = type;
        }

        boolean masked() {
            return outbound().has(MASKED) || Annotations.on(inbound).has(MASKED);
        }

        Annotations outbound() {
            return Annotations.on(Stream.of(getters, fields, fluentAccessors)
                    .<AnnotatedElement>flatMap(List::stream)
                    .toList());
        }

        Declaration declaration(boolean masked, Conventions conventions) {
            List<String> aliases = Stream.of(outbound(), Annotations.on(inbound))
                    .flatMap(annotations -> conventions.boundNames(annotations, name).stream())
                    .toList();
            Method getter = getters.isEmpty() ? null : getters.get(0);
            return new Declaration(
                    name,
                    owner,
                    getter == null ? type : getter.getGenericReturnType(),
                    fields.isEmpty() ? null : fields.get(0),
                    getter,
                    outbound(),
                    Annotations.on(inbound),
                    aliases,
                    masked,
                    fluentAccessors.stream().anyMatch(each -> Modifier.isPublic(each.getModifiers())));
        }
    }
}

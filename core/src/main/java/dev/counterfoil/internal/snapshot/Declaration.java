package dev.counterfoil.internal.snapshot;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A property as Java declares it, by a field, a getter or a setter.
 *
 * @param owner the lowest class of the hierarchy that declares it
 * @param annotations those of its getters, overridden ones too, and then of its field
 * @param inbound those of its setters and constructor parameters
 * @param aliases its further names, such as that of the header which it is bound to
 * @param fluent whether a public method has its field's very name, as {@code id()} has
 */
public record Declaration(
        String name,
        Class<?> owner,
        Type type,
        @Nullable Field field,
        @Nullable Method getter,
        Annotations annotations,
        Annotations inbound,
        List<String> aliases,
        boolean masked,
        boolean fluent) {
    private static final Object[] NO_ARGUMENTS = {};

    /** The annotations that give a property another name, each with the member that holds it. */
    private static final Map<String, String> RENAMES = Map.ofEntries(
            Map.entry("jakarta.json.bind.annotation.JsonbProperty", "value"),
            Map.entry("com.fasterxml.jackson.annotation.JsonProperty", "value"),
            Map.entry("com.fasterxml.jackson.annotation.JsonAlias", "value"),
            Map.entry("com.fasterxml.jackson.annotation.JsonGetter", "value"),
            Map.entry("com.fasterxml.jackson.annotation.JsonSetter", "value"),
            Map.entry("jakarta.xml.bind.annotation.XmlElement", "name"),
            Map.entry("jakarta.xml.bind.annotation.XmlElementWrapper", "name"),
            Map.entry("jakarta.xml.bind.annotation.XmlAttribute", "name"));

    /** Returns whether JSON-B would write it by default: a getter decides, or else the field. */
    public boolean visible() {
        if (isTransient()) {
            return false;
        }
        return getter != null
                ? Modifier.isPublic(getter.getModifiers())
                : field != null && Modifier.isPublic(field.getModifiers());
    }

    public boolean isTransient() {
        return field != null && Modifier.isTransient(field.getModifiers());
    }

    /** Returns what reads it from a bean, through the getter if there is one. */
    public Conversion reader() {
        Method method = getter;
        if (method == null) {
            return fieldReader();
        }
        method.trySetAccessible();
        return bean -> method.invoke(bean, NO_ARGUMENTS);
    }

    /** Returns what reads its field, which it must have. */
    public Conversion fieldReader() {
        Field source = requireNonNull(field);
        source.trySetAccessible();
        return source::get;
    }

    /** Returns this getter's property as stored in another property's field, and hidden whenever that one is. */
    public Declaration storedIn(Declaration stored) {
        List<String> all = new ArrayList<>(aliases);
        all.addAll(stored.names());
        return new Declaration(
                name,
                owner,
                type,
                stored.field(),
                getter,
                annotations,
                inbound,
                List.copyOf(all),
                masked || stored.masked(),
                fluent);
    }

    /** Returns its name in Java and every name that it has on the wire. */
    Set<String> names() {
        Set<String> names = new LinkedHashSet<>(List.of(name));
        names.addAll(renames(annotations));
        names.addAll(renames(inbound));
        names.addAll(aliases);
        return names;
    }

    static List<String> renames(Annotations annotations) {
        return annotations.all().stream()
                .map(annotation -> annotation.annotationType().getName())
                .filter(RENAMES::containsKey)
                .flatMap(name -> annotations.values(name, requireNonNull(RENAMES.get(name)), String.class).stream())
                .filter(name -> !name.isEmpty() && !name.equals("##default"))
                .toList();
    }
}

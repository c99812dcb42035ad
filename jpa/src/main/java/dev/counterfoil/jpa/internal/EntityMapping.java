package dev.counterfoil.jpa.internal;

import dev.counterfoil.internal.capture.change.EntityType;
import dev.counterfoil.internal.capture.change.SubjectTemplate;
import dev.counterfoil.jpa.AuditedEntity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects what a provider knows of one entity, and joins that with the entity's {@link AuditedEntity} annotations. */
public final class EntityMapping {

    private final Class<?> javaType;
    private final String name;
    private final List<String> ids;
    private final Set<String> properties = new TreeSet<>();
    private final Map<String, List<String>> associations = new HashMap<>();
    private final Set<String> excluded = new HashSet<>();
    private final Set<String> notInserted = new HashSet<>();
    private final Set<String> notUpdated = new HashSet<>();

    public EntityMapping(Class<?> javaType, String name, List<String> idProperties) {
        this.javaType = javaType;
        this.name = name;
        this.ids = List.copyOf(idProperties);
        properties.addAll(idProperties);
    }

    /** Adds a property that the entity stores: {@code city}, or {@code address.city} within an embeddable. */
    public void property(String path) {
        properties.add(path);
    }

    /** Adds an association, with the id properties of the entity that it leads to. */
    public void association(String path, List<String> targetIds) {
        properties.add(path);
        associations.put(path, targetIds);
    }

    /** Says which statements write a property's columns. The others leave the database without its value. */
    public void writtenBy(String path, boolean insert, boolean update) {
        if (!insert) {
            notInserted.add(path);
        }
        if (!update) {
            notUpdated.add(path);
        }
    }

    public void version(String property) {
        excluded.add(property);
    }

    /**
     * Returns the entity's type.
     *
     * @throws IllegalArgumentException if an annotation names something that the entity does not store
     */
    public EntityType toType() {
        List<SubjectTemplate> subjects = new ArrayList<>();
        for (Class<?> each = javaType; each != null; each = each.getSuperclass()) {
            AuditedEntity annotation = each.getDeclaredAnnotation(AuditedEntity.class);
            if (annotation != null) {
                List.of(annotation.subject()).forEach(text -> subjects.add(subject(text)));
                List.of(annotation.exclude()).forEach(this::exclude);
            }
        }
        return new EntityType(
                javaType,
                name,
                ids,
                javaType.isAnnotationPresent(AuditedEntity.class),
                List.copyOf(subjects),
                excludedAnd(Set.of()),
                excludedAnd(notInserted),
                excludedAnd(notUpdated));
    }

    private Set<String> excludedAnd(Set<String> more) {
        return Stream.concat(excluded.stream(), more.stream())
                .map(path -> "/" + path.replace('.', '/'))
                .collect(Collectors.toUnmodifiableSet());
    }

    private void exclude(String path) {
        if (!properties.contains(path)) {
            throw mistake("exclude names " + path + ", which is none of the stored properties " + properties);
        }
        excluded.add(path);
    }

    private SubjectTemplate subject(String text) {
        SubjectTemplate template;
        try {
            template = new SubjectTemplate(
                    text,
                    properties.stream().filter(path -> !path.contains(".")).toList());
        } catch (IllegalArgumentException e) {
            throw mistake("in the subject " + text + ", " + e.getMessage());
        }
        template.paths().forEach(steps -> check(text, steps));
        return template;
    }

    private void check(String text, List<String> steps) {
        for (int i = 1; i < steps.size(); i++) {
            String owner = String.join(".", steps.subList(0, i));
            List<String> targetIds = associations.get(owner);
            if (targetIds != null && !targetIds.contains(steps.get(i))) {
                throw mistake("the subject " + text + " would have to load " + owner + ", of which only " + targetIds
                        + " is known");
            }
            boolean embeddable = properties.stream().anyMatch(path -> path.startsWith(owner + "."));
            if (embeddable && !properties.contains(owner + "." + steps.get(i))) {
                throw mistake("in the subject " + text + ", " + owner + " has no property " + steps.get(i));
            }
        }
    }

    private IllegalArgumentException mistake(String what) {
        return new IllegalArgumentException("@AuditedEntity on " + javaType.getName() + ": " + what);
    }
}

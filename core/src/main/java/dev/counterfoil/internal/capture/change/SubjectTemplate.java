package dev.counterfoil.internal.capture.change;

import dev.counterfoil.internal.record.Template;
import java.util.List;

/** The template of an entity's subject, such as {@code customer/${id}}. */
public final class SubjectTemplate {

    private final Template template;
    private final List<String> properties;

    /** Whether it is one whole property between {@link #prefix} and {@link #suffix}. */
    private final boolean simple;

    private final String prefix;
    private final String suffix;

    /**
     * Compiles a template for an entity with these properties.
     *
     * @throws IllegalArgumentException if a placeholder is not a path or starts with a name that the entity lacks
     */
    public SubjectTemplate(String text, List<String> stored) {
        template = Template.ofProperties(text, stored);
        List<List<String>> paths = template.argumentPaths();
        properties = paths.stream().map(path -> path.get(0)).toList();
        simple = paths.size() == 1 && paths.get(0).size() == 1;
        prefix = simple ? text.substring(0, text.indexOf("${")) : "";
        suffix = simple ? text.substring(text.indexOf('}', prefix.length()) + 1) : "";
    }

    /** Returns the path of each placeholder, step by step: {@code [customer, id]} for {@code ${customer.id}}. */
    public List<List<String>> paths() {
        return template.argumentPaths();
    }

    /** Returns the properties at which the paths begin. */
    List<String> properties() {
        return properties;
    }

    /** Returns the subjects that the values of {@link #properties} name. */
    List<String> render(Identity values) {
        String value = simple ? values.soleValue() : null;
        return value == null ? template.renderEach(values.json(), null) : List.of(prefix + value + suffix);
    }
}

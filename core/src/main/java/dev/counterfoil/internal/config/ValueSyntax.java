package dev.counterfoil.internal.config;

import java.util.Set;

/**
 * The parts of a setting's text that look like MicroProfile Config's syntax but belong to whoever reads the value.
 *
 * @param regularExpressions whether a backslash belongs to the value, as in {@code \$\d+}
 * @param providers names whose {@code ${name:...}} the reader expands itself, as Kafka does for its config providers
 */
public record ValueSyntax(boolean regularExpressions, Set<String> providers) {
    public static final ValueSyntax PLAIN = new ValueSyntax(false, Set.of());
    public static final ValueSyntax REGULAR_EXPRESSIONS = new ValueSyntax(true, Set.of());
}

package dev.counterfoil.internal.config;

import java.util.Optional;
import java.util.function.Function;

/**
 * Expands the {@code ${key:default}} expressions of one setting, and keeps the parts that its {@link ValueSyntax}
 * claims. A setting with no such part gets the configuration library's own value, so that library's extensions work.
 */
public final class Expansion {
    private static final int MAX_DEPTH = 32;

    private final Function<String, Optional<String>> written;
    private final Function<String, Optional<String>> expanded;
    private final ValueSyntax syntax;
    private final int depth;
    private boolean claimed;
    private boolean incomplete;

    private Expansion(
            Function<String, Optional<String>> written,
            Function<String, Optional<String>> expanded,
            ValueSyntax syntax,
            int depth) {
        this.written = written;
        this.expanded = expanded;
        this.syntax = syntax;
        this.depth = depth;
    }

    /**
     * Returns a setting's value, which is the empty text if it is written empty.
     *
     * @param written gives a setting's text as it is written
     * @param expanded gives a setting's value as the configuration library expands it
     */
    public static Optional<String> of(
            String name,
            ValueSyntax syntax,
            Function<String, Optional<String>> written,
            Function<String, Optional<String>> expanded) {
        return written.apply(name)
                .filter(String::isBlank)
                .or(() -> new Expansion(written, expanded, syntax, 0).valueOf(name));
    }

    /** Returns the error for a setting that refers to one which is not set. It does not quote the value. */
    public static IllegalArgumentException failure(String name) {
        return new IllegalArgumentException(name + " holds a ${...} expression that cannot be expanded");
    }

    private Optional<String> valueOf(String name) {
        if (depth > MAX_DEPTH) {
            throw failure(name);
        }
        Expansion inner = new Expansion(written, expanded, syntax, depth + 1);
        Optional<String> value = written.apply(name).map(inner::expand);
        if (!inner.claimed) {
            return expanded.apply(name);
        }
        if (inner.incomplete) {
            throw failure(name);
        }
        claimed = true;
        return value;
    }

    private String expand(String text) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int close = text.startsWith("${", at) ? find('}', text, at + 2) : -1;
            if (close >= 0) {
                result.append(resolve(text.substring(at + 2, close)));
                at = close + 1;
            } else if (syntax.regularExpressions() && text.startsWith("\\\\$", at)) {
                result.append("\\$"); // \\$ is what the libraries themselves read as \$
                at += 3;
            } else if (syntax.regularExpressions() && text.charAt(at) == '\\' && at + 1 < text.length()) {
                claimed |= "${}".indexOf(text.charAt(at + 1)) >= 0; // \$ or \{, whose backslash a library would drop
                result.append(text, at, at + 2);
                at += 2;
            } else if (text.startsWith("\\${", at) || text.startsWith("$${", at)) {
                result.append("${"); // The specification's escape, and SmallRye's
                at += 3;
            } else {
                result.append(text.charAt(at++));
            }
        }
        return result.toString();
    }

    private String resolve(String expression) {
        int colon = find(':', expression, 0);
        String key = expand(colon < 0 ? expression : expression.substring(0, colon));
        if (colon >= 0 && syntax.providers().contains(key)) {
            claimed = true;
            return "${" + expand(expression) + "}"; // ${file:${user.home}/kafka.properties:password}
        }
        Optional<String> value = valueOf(key);
        if (value.isPresent()) {
            return value.get();
        }
        if (colon < 0 || expression.startsWith("::", colon)) {
            incomplete = true; // ${unset}, or SmallRye's ${handler::secret}, which only SmallRye can decode
            return "";
        }
        return expand(expression.substring(colon + 1));
    }

    /** Returns the index of the first such character that is neither escaped nor inside braces, or -1. */
    private static int find(char wanted, String text, int from) {
        int braces = 0;
        for (int at = from; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
            char c = text.charAt(at);
            if (c == wanted && braces == 0) {
                return at;
            }
            braces += c == '{' ? 1 : c == '}' ? -1 : 0;
        }
        return -1;
    }
}

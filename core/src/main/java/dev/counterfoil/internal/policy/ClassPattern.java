package dev.counterfoil.internal.policy;

import dev.counterfoil.internal.config.Format;

/**
 * A class or a package, with everything inside it: {@code com.shop}, {@code com.shop.Bank} or
 * {@code com.*.*Repository}.
 */
public final class ClassPattern {
    public static final Format<ClassPattern> FORMAT =
            new Format<>("a package or class name, in which * and ** may stand", ClassPattern::new);

    private final String text;
    private final PathPattern pattern;

    private ClassPattern(String text) {
        if (!text.chars().allMatch(c -> Character.isJavaIdentifierPart(c) || c == '.' || c == '*')) {
            throw new IllegalArgumentException("Not a class pattern: " + text);
        }
        this.text = text;
        this.pattern = PathPattern.of(asPath(text) + "/**");
    }

    public boolean matches(String className) {
        return pattern.matches(asPath(className));
    }

    @Override
    public String toString() {
        return text;
    }

    private static String asPath(String name) {
        return name.replace('.', '/').replace('$', '/');
    }
}

package dev.counterfoil.quarkus.internal.http;

import io.vertx.ext.web.Route;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The path of a Vert.x route.
 *
 * @param declared as the application wrote it: {@code /reset/:token}
 * @param text as a record shows it: <code>/reset/{token}</code>
 * @param start begins every path that the route takes, and so rules out most others cheaply
 * @param pattern matches the paths that the route takes
 */
record RouteTemplate(String declared, String text, String start, Pattern pattern) {
    private static final Pattern VARIABLE = Pattern.compile(":([\\w$-]+)");
    private static final Pattern NAMED_GROUP = Pattern.compile("\\(\\?<(\\w+)>(?:[^()]|\\([^()]*+\\))*+\\)");

    /** Returns a route's template, unless it takes every path. */
    static Optional<RouteTemplate> of(Route route) {
        String path = route.getPath();
        if (path == null) {
            return route.isRegexPath() ? ofExpression(route.getName()) : Optional.empty();
        }
        if (route.isExactPath()) {
            return Optional.of(new RouteTemplate(path, textOf(path), literalsOf(path)[0], patternOf(path, "/?")));
        }
        String rest = path.endsWith("/") ? "(?:/.*)?" : ".*";
        return path.equals("/")
                ? Optional.empty()
                : Optional.of(
                        new RouteTemplate(path + "*", textOf(path) + "*", literalsOf(path)[0], patternOf(path, rest)));
    }

    /** Turns a path's variables and a regular expression's named groups into a template's variables. */
    static String textOf(String declared) {
        return NAMED_GROUP.matcher(declared).find()
                ? NAMED_GROUP
                        .matcher(declared)
                        .replaceAll("{$1}")
                        .replace("\\/", "/")
                        .replaceAll("^\\^|\\$$", "")
                : VARIABLE.matcher(declared).replaceAll("{$1}");
    }

    boolean matches(String path) {
        return path.startsWith(start) && pattern.matcher(path).matches();
    }

    boolean isPrefix() {
        return declared.endsWith("*");
    }

    /** Vert.x shows a route's regular expression only as its name, which the application may have replaced. */
    private static Optional<RouteTemplate> ofExpression(String expression) {
        try {
            return Optional.of(new RouteTemplate(expression, textOf(expression), "", Pattern.compile(expression)));
        } catch (PatternSyntaxException renamed) {
            return Optional.empty();
        }
    }

    private static String[] literalsOf(String path) {
        return VARIABLE.split(path.replaceFirst("/$", ""), -1);
    }

    private static Pattern patternOf(String path, String rest) {
        return Pattern.compile(
                Stream.of(literalsOf(path)).map(Pattern::quote).collect(Collectors.joining("[^/]+", "", rest)));
    }
}

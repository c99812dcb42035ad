package dev.counterfoil.internal.record;

import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.mask.Masker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text with {@code ${order.id}} placeholders: plain property paths into a call's masked arguments and result. */
public final class Template {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}]*+)}");
    private static final Pattern PATH =
            Pattern.compile("[\\p{L}\\p{N}_$-]++(?:\\.[\\p{L}\\p{N}_$-]++|\\[[0-9]{1,6}])*+");
    private static final String MISSING = "?";
    private static final String ARGUMENTS = "arguments";
    private static final String RESULT = "result";

    private final List<String> texts;
    private final List<List<String>> paths;

    private Template(List<String> texts, List<List<String>> paths) {
        this.texts = texts;
        this.paths = paths;
    }

    /** Returns a template that is only text. */
    public static Template literal(String text) {
        return new Template(List.of(text), List.of());
    }

    /**
     * Compiles a template for a method with these parameters.
     *
     * @throws IllegalArgumentException if a placeholder is not a path or starts with a name that the method lacks
     */
    public static Template of(String text, List<String> parameters) {
        List<String> texts = new ArrayList<>();
        List<List<String>> paths = new ArrayList<>();
        int position = 0;
        for (Matcher found = PLACEHOLDER.matcher(text); found.find(); position = found.end()) {
            texts.add(text.substring(position, found.start()));
            paths.add(resolve(found.group(1).strip(), parameters));
        }
        if (text.indexOf("${", position) >= 0) {
            throw new IllegalArgumentException("a ${ has no }");
        }
        texts.add(text.substring(position));
        return new Template(texts, paths);
    }

    public boolean needsArguments() {
        return paths.stream().anyMatch(path -> path.get(0).equals(ARGUMENTS));
    }

    public boolean needsResult() {
        return paths.stream().anyMatch(path -> path.get(0).equals(RESULT));
    }

    /** Fills the template in from snapshots. A value that is not there becomes a question mark. */
    String render(byte @Nullable [] arguments, byte @Nullable [] result) {
        if (paths.isEmpty()) {
            return texts.get(0);
        }
        Map<String, JsonValue> roots = new HashMap<>();
        if (arguments != null && needsArguments()) {
            roots.put(ARGUMENTS, JsonValue.parse(arguments));
        }
        if (result != null && needsResult()) {
            roots.put(RESULT, JsonValue.parse(result));
        }
        StringBuilder text = new StringBuilder(texts.get(0));
        for (int i = 0; i < paths.size(); i++) {
            text.append(follow(new JsonValue.Members(roots), paths.get(i))).append(texts.get(i + 1));
        }
        return text.toString();
    }

    private static String follow(JsonValue root, List<String> path) {
        JsonValue value = root;
        for (String step : path) {
            if (value instanceof JsonValue.Text text && text.value().equals(Masker.HIDDEN)) {
                break;
            }
            Optional<JsonValue> next = value.child(step);
            if (next.isEmpty()) {
                return MISSING;
            }
            value = next.get();
        }
        return value.text();
    }

    private static List<String> resolve(String expression, List<String> parameters) {
        if (!PATH.matcher(expression).matches()) {
            throw new IllegalArgumentException(
                    "${" + expression + "} is not a property path such as ${order.lines[0].id}");
        }
        List<String> path = new ArrayList<>(List.of(expression.replace("]", "").split("[.\\[]", -1)));
        String first = path.get(0);
        if (parameters.contains(first)) {
            path.add(0, ARGUMENTS);
        } else if (expression.startsWith("args[") && Integer.parseInt(path.get(1)) < parameters.size()) {
            path.set(0, ARGUMENTS);
            path.set(1, parameters.get(Integer.parseInt(path.get(1))));
        } else if (!first.equals(RESULT)) {
            throw new IllegalArgumentException("${" + expression + "} names no parameter; it may start with one of "
                    + parameters + ", with args[i] or with result");
        }
        return path;
    }
}

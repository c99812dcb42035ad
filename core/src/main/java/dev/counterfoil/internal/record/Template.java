package dev.counterfoil.internal.record;

import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.mask.Masker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Text with {@code ${order.id}} placeholders: plain property paths into a call's masked arguments and result. */
public final class Template {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}]*+)}");
    private static final Pattern PATH =
            Pattern.compile("[\\p{L}\\p{N}_$-]++(?:\\.[\\p{L}\\p{N}_$-]++|\\[[0-9]{1,6}])*+");
    private static final String MISSING = "?";
    private static final String ARGUMENTS = "arguments";
    private static final String RESULT = "result";
    private static final JsonValue NULL = new JsonValue.Literal("null");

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
        return compile(text, expression -> resolve(expression, parameters));
    }

    /**
     * Compiles a template over the properties of an entity, which then stand in the place of arguments.
     *
     * @throws IllegalArgumentException if a placeholder is not a path or starts with a name that the entity lacks
     */
    public static Template ofProperties(String text, List<String> properties) {
        return compile(text, expression -> {
            List<String> path = steps(expression);
            if (!properties.contains(path.get(0))) {
                throw new IllegalArgumentException(
                        "${" + expression + "} names no stored property; it may start with one of " + properties);
            }
            path.add(0, ARGUMENTS);
            return path;
        });
    }

    private static Template compile(String text, Function<String, List<String>> resolver) {
        List<String> texts = new ArrayList<>();
        List<List<String>> paths = new ArrayList<>();
        int position = 0;
        for (Matcher found = PLACEHOLDER.matcher(text); found.find(); position = found.end()) {
            texts.add(text.substring(position, found.start()));
            paths.add(resolver.apply(found.group(1).strip()));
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

    /** Returns each path into the arguments, step by step: {@code [order, id]} for {@code ${order.id}}. */
    public List<List<String>> argumentPaths() {
        return paths.stream()
                .filter(path -> path.get(0).equals(ARGUMENTS))
                .map(path -> path.subList(1, path.size()))
                .toList();
    }

    public boolean needsResult() {
        return paths.stream().anyMatch(path -> path.get(0).equals(RESULT));
    }

    /** Fills the template in from snapshots. A value that is not there becomes a question mark. */
    String render(byte @Nullable [] arguments, byte @Nullable [] result) {
        if (paths.isEmpty()) {
            return texts.get(0);
        }
        JsonValue root = root(arguments, result);
        StringBuilder text = new StringBuilder(texts.get(0));
        for (int i = 0; i < paths.size(); i++) {
            text.append(follow(root, paths.get(i))).append(texts.get(i + 1));
        }
        return text.toString();
    }

    /**
     * Fills the template in once for each item of the lists on its paths: {@code customer/${result.id}} gives one text
     * for a customer, and three for a list of three. A text for which a value is missing is left out.
     */
    public List<String> renderEach(byte @Nullable [] arguments, byte @Nullable [] result) {
        JsonValue root = root(arguments, result);
        List<List<JsonValue>> columns =
                paths.stream().map(path -> followEach(root, path).toList()).toList();
        int rows = columns.stream().mapToInt(List::size).max().orElse(1);
        return IntStream.range(0, rows)
                .mapToObj(row -> renderRow(columns, row))
                .flatMap(Optional::stream)
                .toList();
    }

    /** A column of one value, such as a tenant beside a list of ids, counts for every row. */
    private Optional<String> renderRow(List<List<JsonValue>> columns, int row) {
        StringBuilder text = new StringBuilder(texts.get(0));
        for (int i = 0; i < columns.size(); i++) {
            List<JsonValue> column = columns.get(i);
            int index = column.size() == 1 ? 0 : row;
            if (index >= column.size() || column.get(index).equals(NULL)) {
                return Optional.empty();
            }
            text.append(column.get(index).text()).append(texts.get(i + 1));
        }
        return Optional.of(text.toString());
    }

    private JsonValue root(byte @Nullable [] arguments, byte @Nullable [] result) {
        Map<String, JsonValue> roots = new HashMap<>();
        if (arguments != null && needsArguments()) {
            roots.put(ARGUMENTS, JsonValue.parse(arguments));
        }
        if (result != null && needsResult()) {
            roots.put(RESULT, JsonValue.parse(result));
        }
        return new JsonValue.Members(roots);
    }

    private static Stream<JsonValue> followEach(JsonValue value, List<String> path) {
        if (value instanceof JsonValue.Items list
                && (path.isEmpty() || !Character.isDigit(path.get(0).charAt(0)))) {
            return list.items().stream().flatMap(item -> followEach(item, path));
        }
        if (path.isEmpty()) {
            return Stream.of(value);
        }
        // "***" or a mark such as "<cut: 5 more items>" stands where the object would be.
        boolean leftOut = value instanceof JsonValue.Text text
                && (text.value().startsWith(Masker.HIDDEN) || text.value().startsWith("<"));
        return leftOut
                ? Stream.of(new JsonValue.Text(Masker.HIDDEN))
                : followEach(value.child(path.get(0)).orElse(NULL), path.subList(1, path.size()));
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

    private static List<String> steps(String expression) {
        if (!PATH.matcher(expression).matches()) {
            throw new IllegalArgumentException(
                    "${" + expression + "} is not a property path such as ${order.lines[0].id}");
        }
        return new ArrayList<>(List.of(expression.replace("]", "").split("[.\\[]", -1)));
    }

    private static List<String> resolve(String expression, List<String> parameters) {
        List<String> path = steps(expression);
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

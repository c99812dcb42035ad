package dev.counterfoil.internal.config;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How the text of a setting becomes a value.
 *
 * @param allowed what a user may write, to complete the sentence "allowed: ..."
 * @param parser throws a runtime exception for text that is not allowed
 * @param syntax what in the text is not the configuration library's to expand
 */
public record Format<T>(String allowed, Function<String, T> parser, ValueSyntax syntax) {
    private static final Pattern AMOUNT = Pattern.compile("([0-9]{1,18}) ?([a-z]*)");
    private static final Map<String, Long> BYTES =
            Map.of("", 1L, "b", 1L, "kib", 1L << 10, "mib", 1L << 20, "gib", 1L << 30, "tib", 1L << 40);
    private static final Map<String, Long> MILLISECONDS =
            Map.of("ms", 1L, "s", 1_000L, "m", 60_000L, "h", 3_600_000L, "d", 86_400_000L);

    public Format(String allowed, Function<String, T> parser) {
        this(allowed, parser, ValueSyntax.PLAIN);
    }

    public static Format<String> text() {
        return new Format<>("any text", text -> text);
    }

    public static Format<Path> path() {
        return new Format<>("a file system path", Path::of);
    }

    public static Format<Boolean> flag() {
        return new Format<>("true or false", text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "on", "1" -> true;
            case "false", "no", "n", "off", "0" -> false;
            default -> throw new IllegalArgumentException();
        });
    }

    public static Format<Integer> number(int min, int max) {
        return new Format<>(
                "a whole number from " + min + " to " + max, text -> (int) within(Long.parseLong(text), min, max));
    }

    public static Format<Long> size(long min, long max) {
        return new Format<>(
                "a size from " + min + " to " + max + " bytes, as a number or with KiB, MiB or GiB",
                text -> within(amount(text, BYTES), min, max));
    }

    public static Format<Duration> duration() {
        return new Format<>(
                "a duration of up to 100 years, such as 250ms, 5s, 10m, 12h or 30d",
                text -> Duration.ofMillis(within(
                        text.equals("0") ? 0 : amount(text, MILLISECONDS),
                        0,
                        Duration.ofDays(36_525).toMillis())));
    }

    /** Reads the constants of an enum, written in lower case with hyphens. */
    public static <E extends Enum<E>> Format<E> choice(Class<E> type) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            choices.put(spelling(constant), constant);
        }
        return new Format<>(
                String.join(", ", choices.keySet()),
                text -> requireNonNull(choices.get(text.toLowerCase(Locale.ROOT))));
    }

    /** Returns a constant as configuration spells it. */
    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Reads a list of this format. A comma inside braces, or after a backslash, belongs to its item. */
    public Format<List<T>> list() {
        return new Format<>(
                "a comma-separated list, each item being " + allowed,
                text -> split(text).stream().map(parser).toList(),
                syntax);
    }

    /** Reads this format, or {@code off} for nothing. */
    public Format<Optional<T>> orOff() {
        return new Format<>(
                allowed + ", or off",
                text -> text.equalsIgnoreCase("off") ? Optional.empty() : Optional.of(parser.apply(text)),
                syntax);
    }

    /** Returns this format for text that may hold regular expressions, so that their backslashes reach the parser. */
    public Format<T> withRegularExpressions() {
        return new Format<>(allowed, parser, ValueSyntax.REGULAR_EXPRESSIONS);
    }

    private static List<String> split(String text) {
        List<String> items = new ArrayList<>();
        StringBuilder item = new StringBuilder();
        int braces = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\' && i + 1 < text.length()) {
                char escaped = text.charAt(++i);
                item.append(escaped == ',' ? "," : "\\" + escaped);
            } else if (c == ',' && braces <= 0) {
                items.add(item.toString().strip());
                item.setLength(0);
            } else {
                braces += c == '{' ? 1 : c == '}' ? -1 : 0;
                item.append(c);
            }
        }
        items.add(item.toString().strip());
        items.removeIf(String::isEmpty);
        return items;
    }

    private static long amount(String text, Map<String, Long> units) {
        Matcher amount = AMOUNT.matcher(text.toLowerCase(Locale.ROOT));
        if (!amount.matches()) {
            throw new IllegalArgumentException();
        }
        return Math.multiplyExact(Long.parseLong(amount.group(1)), requireNonNull(units.get(amount.group(2))));
    }

    private static long within(long value, long min, long max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException();
        }
        return value;
    }
}

package dev.counterfoil.internal.mask;

import dev.counterfoil.internal.config.Format;
import dev.counterfoil.internal.config.Key;
import dev.counterfoil.internal.mask.names.NameWords;
import dev.counterfoil.internal.mask.names.PersonalData;
import dev.counterfoil.internal.mask.paths.PathMatcherState;
import dev.counterfoil.internal.mask.patterns.PatternParser;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The keys of masking. */
public final class MaskKeys {
    private static final String PATH = "a JSON path made of $, .name, ['name'], ..name, .* and [*]";

    /** Names to hide, besides the defaults. */
    public static final Key<List<String>> KEYS = Key.of("counterfoil.mask.keys", names());

    /** Whole names that stay visible although a default or added name matches them. */
    public static final Key<List<String>> EXEMPT_KEYS = Key.of("counterfoil.mask.exempt-keys", names());

    /** JSON paths to hide. */
    public static final Key<List<String>> PATHS = Key.of(
            "counterfoil.mask.paths",
            text(PATH, path -> path.startsWith("$") && PathMatcherState.isPath(path))
                    .list());

    /** Regular expressions whose matches are hidden in any text. */
    public static final Key<List<String>> PATTERNS = Key.of(
            "counterfoil.mask.patterns",
            text(PatternParser.ALLOWED, PatternParser::isPattern).list().withRegularExpressions());

    /** The kinds of personal data to hide. */
    public static final Key<List<PersonalData>> PERSONAL_DATA = Key.of(
            "counterfoil.mask.personal-data", Format.choice(PersonalData.class).list());

    /** What stands in for a hidden value. */
    public static final Key<StyleName> STYLE = Key.of("counterfoil.mask.style", "hide", Format.choice(StyleName.class));

    /** The secret key of the hash style. */
    public static final Key<String> HASH_SECRET =
            Key.secret("counterfoil.mask.hash-secret", text("16 or more characters", key -> key.length() >= 16));

    /** Turns on strict mode: only values with these names or JSON paths are recorded. */
    public static final Key<List<String>> ALLOWED_FIELDS = Key.of(
            "counterfoil.mask.allowed-fields",
            text("a name or " + PATH, PathMatcherState::isPath).list());

    /** If set, only these headers are recorded. */
    public static final Key<List<String>> ALLOWED_HEADERS = Key.of("counterfoil.mask.allowed-headers", headers());

    /** Headers that are never recorded. */
    public static final Key<List<String>> DENIED_HEADERS = Key.of("counterfoil.mask.denied-headers", headers());

    public static final List<Key<?>> ALL = List.of(
            KEYS,
            EXEMPT_KEYS,
            PATHS,
            PATTERNS,
            PERSONAL_DATA,
            STYLE,
            HASH_SECRET,
            ALLOWED_FIELDS,
            ALLOWED_HEADERS,
            DENIED_HEADERS);

    /** The values of {@link #STYLE}. */
    public enum StyleName {
        HIDE,
        LAST_FOUR,
        HASH
    }

    private MaskKeys() {}

    private static Format<List<String>> names() {
        return text(
                        "a name with a letter or digit (JSON paths belong in counterfoil.mask.paths)",
                        name -> !NameWords.of(name).letters().isEmpty() && !name.startsWith("$."))
                .list();
    }

    private static Format<List<String>> headers() {
        Format<String> header = text(
                "a header name, or the start of one followed by *",
                Pattern.compile("[\\w!#$%&'+.^`|~-]++\\*?|\\*").asMatchPredicate());
        return new Format<>(header.allowed(), header.parser().andThen(name -> name.toLowerCase(Locale.ROOT))).list();
    }

    private static Format<String> text(String allowed, Predicate<String> valid) {
        return new Format<>(allowed, text -> {
            if (!valid.test(text)) {
                throw new IllegalArgumentException();
            }
            return text;
        });
    }
}

package dev.counterfoil.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.internal.json.JsonValue;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds one secret in records, with each of its characters written as it is or escaped. It shares no code with masking,
 * whose mistakes it is there to find.
 */
final class SecretSearch {
    /** The escapes that are not made of the character's number, as regular expressions. */
    private static final Map<Character, String> NAMED_ESCAPES = Map.of(
            ' ', "\\+",
            '"', "\\\\+\"|&quot;",
            '\'', "&apos;",
            '&', "&amp;",
            '<', "&lt;",
            '>', "&gt;",
            '/', "\\\\+/",
            '\\', "\\\\+",
            '\n', "\\\\+n",
            '\t', "\\\\+t");

    private final Pattern spellings;

    private SecretSearch(String secret) {
        if (secret.isBlank()) {
            throw new IllegalArgumentException("A secret to look for cannot be blank");
        }
        spellings = Pattern.compile(
                secret.codePoints().mapToObj(SecretSearch::spellingsOf).collect(joining()));
    }

    static List<SecretSearch> of(String first, String[] more) {
        return Stream.concat(Stream.of(first), Stream.of(more))
                .map(SecretSearch::new)
                .toList();
    }

    boolean isIn(AuditRecord record) {
        return fieldsOf(record).findAny().isPresent();
    }

    /** Returns the dotted paths of the fields that hold the secret, in their value or in their name. */
    Stream<String> fieldsOf(AuditRecord record) {
        return fields("", JsonValue.parse(record.json()));
    }

    private Stream<String> fields(String path, JsonValue value) {
        if (value instanceof JsonValue.Members object) {
            return object.members().entrySet().stream().flatMap(member -> {
                String child = path.isEmpty() ? member.getKey() : path + "." + member.getKey();
                return isIn(member.getKey()) ? Stream.of(child) : fields(child, member.getValue());
            });
        }
        if (value instanceof JsonValue.Items array) {
            return array.items().stream().flatMap(item -> fields(path, item));
        }
        return isIn(value.text()) ? Stream.of(path) : Stream.empty();
    }

    private boolean isIn(String text) {
        return spellings.matcher(text).find();
    }

    private static String spellingsOf(int codePoint) {
        String character = Character.toString(codePoint);
        String inUrl = HexFormat.of().withPrefix("%").formatHex(character.getBytes(UTF_8));
        String inJson = character.chars().mapToObj("\\\\+u%04x"::formatted).collect(joining());
        String inXml = "&#(?:0*" + codePoint + "|x0*" + Integer.toHexString(codePoint) + ");";
        List<String> spellings = new ArrayList<>(List.of(Pattern.quote(character)));
        spellings.add("(?i:" + String.join("|", inUrl, inJson, inXml) + ")");
        String named = NAMED_ESCAPES.get(character.charAt(0));
        if (named != null) {
            spellings.add(named);
        }
        return "(?:" + String.join("|", spellings) + ")";
    }
}

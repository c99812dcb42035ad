package dev.counterfoil.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Keywords;
import dev.counterfoil.internal.mask.bytes.Utf8;
import dev.counterfoil.internal.mask.detectors.Triggers;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.names.NameRules;
import dev.counterfoil.internal.mask.patterns.PatternParser;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

/** Checks each tuned class against a plain way of doing the same. */
class ReferencePropertiesTest {
    private static final Pattern TRIGGER = Pattern.compile("[=:：{$]|\\| |<[A-Za-z_!/\\x80-\\x{10FFFF}]|%\\p{XDigit}{2}"
            + "|&[lqa#][tumpxX0-9]|\\\\[u/]|e[yw][JAo]|(?i:a[rs][ei][rc])[ \t+]|BEGIN|hook[^ /<\\\\]*/|[2-6][0-9]{3}[0-9 .+-]{8}"
            + "|[ \t]-[A-Za-z-]|sword[^\\p{Alnum}]|tified|(?<![\\w-])ghp_[\\w-]{12}");

    private final NameRules names = NameRules.of(List.of("pin", "api key"), List.of(), Set.of(), name -> false);

    @Provide
    Arbitrary<String> nearTriggers() {
        return joined(
                8,
                "e",
                "y",
                "J",
                "bEaRe",
                "r",
                "basic",
                " ",
                "<",
                "%",
                "4111",
                "-",
                "BEGIN",
                "&",
                "l",
                "t",
                "\\",
                "u",
                "ø",
                "=",
                "：",
                "$",
                "|",
                "hoo",
                "k",
                "sword",
                "tifie",
                "d",
                "/",
                "GIN",
                " ghp_",
                "Qz7wQz7w");
    }

    @Property(seed = "1")
    void triggersFireWhereARegularExpressionDoes(@ForAll("nearTriggers") String text) {
        byte[] utf8 = text.getBytes(UTF_8);
        boolean expected = TRIGGER.matcher(text).find();

        assertThat(Triggers.anyIn(text)).isEqualTo(expected);
        assertThat(Triggers.first(utf8, 0, utf8.length) < utf8.length).isEqualTo(expected);
    }

    @Provide
    Arbitrary<List<String>> words() {
        return Arbitraries.of("pin", "pins", "spin", "api", "key", "a", "customer", "address", "ping")
                .list()
                .ofMinSize(1)
                .ofMaxSize(6);
    }

    @Property(seed = "2", tries = 3000)
    void cachedNamesMatchByWholeWords(@ForAll("words") List<String> words, @ForAll @IntRange(max = 9) int padding) {
        boolean expected = (" " + String.join(" ", words) + " ").matches(".* (pins?|api key) .*");
        String name = String.join("_", words).toUpperCase(Locale.ROOT);
        byte[] utf8 = ("x" + name + "x".repeat(padding)).getBytes(UTF_8);

        for (int round = 0; round < 2; round++) {
            assertThat(names.rule(name).hidesAll()).isEqualTo(expected);
            assertThat(names.rule(utf8, 1, 1 + name.length()).hidesAll()).isEqualTo(expected);
        }
    }

    @Provide
    Arbitrary<byte[]> nearUtf8() {
        return Arbitraries.of(
                        0x0A, 0x20, 0x41, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC1, 0xC2, 0xE0, 0xED, 0xF0, 0xF4,
                        0xF5, 1, 0x09, 0x0D, 0x89)
                .map(Integer::byteValue)
                .array(byte[].class)
                .ofMaxSize(4);
    }

    @Property(seed = "3", tries = 3000)
    void utf8IsJudgedAsTheJdkDoes(@ForAll("nearUtf8") byte[] odd, @ForAll @IntRange(max = 66) int offset) {
        byte[] bytes = "a".repeat(70).getBytes(UTF_8);
        System.arraycopy(odd, 0, bytes, offset, odd.length);
        String text = new String(bytes, UTF_8);

        assertThat(Utf8.inspect(bytes, 0, bytes.length))
                .isEqualTo((Arrays.equals(text.getBytes(UTF_8), bytes) ? 0 : Utf8.MALFORMED)
                        | (text.indexOf(1) < 0 ? 0 : Utf8.CONTROL));
        assertThat(Utf8.hasAny(Utf8.CONTROL, bytes, 0, bytes.length)).isEqualTo(text.indexOf(1) >= 0);
    }

    @Property(seed = "8", tries = 3000)
    void searchesEightBytesAtATimeAsOneByOne(
            @ForAll @IntRange(max = 20) int indentation,
            @ForAll @Chars({' ', '\n', '!', '<', '=', '-', '>', 'a', 'A', 'b', 'ø'}) @StringLength(max = 20)
                    String rest,
            @ForAll @IntRange(max = 9) int skipped,
            @ForAll @IntRange(max = 9) int beyond) {
        byte[] in = (" ".repeat(indentation) + rest).getBytes(UTF_8);
        int to = Math.max(0, in.length - beyond);
        int from = Math.min(skipped, to);
        String range = new String(in, from, to - from, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);

        assertThat(Ascii.skipIndentation(in, from, to)).isEqualTo(Ascii.skipSpace(in, from, to));
        assertThat(Ascii.indexOf(in, from, to, '<')).isEqualTo(from + (range + "<").indexOf('<'));
        for (String wanted : List.of("->", "ab")) {
            assertThat(Ascii.indexOf(in, from, to, wanted)).isEqualTo(from + (range + wanted).indexOf(wanted));
        }
    }

    @Property(seed = "9", tries = 3000)
    void keywordsMatchAsAListDoes(@ForAll @Chars({'a', 'A', 'b', '!', '-'}) @StringLength(max = 4) String text) {
        List<String> words = List.of("ab", "a-b", "!", "bba");
        byte[] in = text.getBytes(UTF_8);
        String lowerCase = text.toLowerCase(Locale.ROOT);

        assertThat(Keywords.of(words).has(in, 0, in.length)).isEqualTo(words.contains(lowerCase));
        assertThat(Keywords.of(words).lengthAt(in, 0, in.length))
                .isEqualTo(words.stream()
                        .filter(lowerCase::startsWith)
                        .mapToInt(String::length)
                        .findFirst()
                        .orElse(0));
    }

    @Property(seed = "4")
    void hidesASixteenDigitVisaNumberExactlyIfItPassesLuhn(
            @ForAll @NumericChars @StringLength(15) String digits, @ForAll boolean grouped) {
        String number = "4" + digits;
        int sum = 0;
        for (int k = 0; k < 16; k++) {
            int value = (number.charAt(k) - '0') * (k % 2 == 0 ? 2 : 1);
            sum += value / 10 + value % 10;
        }
        String written = grouped ? number.replaceAll("(....)(?!$)", "$1 ") : number;

        assertThat(MaskedBody.text("use " + written + " now"))
                .isEqualTo("use " + (sum % 10 == 0 ? "***" + number.substring(12) : written) + " now");
    }

    @Provide
    Arbitrary<String> patterns() {
        Arbitrary<String> atoms = Arbitraries.of("a", "b", "ø", ".", "[ab]", "[^a]", "\\d", "\\s");
        Arbitrary<String> quantifiers = Arbitraries.of("", "?", "*", "+", "{2}", "{1,2}", "{2,}");
        return Arbitraries.recursive(
                () -> atoms,
                inner -> Combinators.combine(inner, inner, Arbitraries.of("", "|"), quantifiers)
                        .as((first, second, bar, quantifier) -> "(" + first + bar + second + ")" + quantifier),
                0,
                3);
    }

    @Property(seed = "5", maxDiscardRatio = 20)
    void patternsHideWhatJavasEngineMatches(
            @ForAll("patterns") String pattern,
            @ForAll @Chars({'a', 'b', 'ø', '1', ' '}) @StringLength(max = 8) String text) {
        Assume.that(PatternParser.isPattern(pattern));
        BitSet expected = new BitSet();
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        for (int from = 0; from < text.length(); from++) {
            for (int to = from + 1; to <= text.length(); to++) {
                if (matcher.region(from, to).matches()) {
                    expected.set(from, to);
                }
            }
        }

        assertThat(joinStars(MaskedBody.masker("patterns", pattern).text(text, new KnownSecrets())))
                .isEqualTo(starred(text, expected));
    }

    @Property(seed = "6")
    void echoesAreFoundAsBySearchingForEach(
            @ForAll @Size(min = 1, max = 8) List<@Chars({'a', 'b'}) @StringLength(min = 6, max = 8) String> values,
            @ForAll @Chars({'a', 'b'}) @StringLength(max = 40) String start) {
        String text = start + ".";
        KnownSecrets echoes = new KnownSecrets();
        BitSet expected = new BitSet();
        for (String value : values) {
            echoes.add(value);
            for (int at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + 1)) {
                expected.set(at, at + value.length());
            }
        }

        assertThat(joinStars(echoes.remove(text))).isEqualTo(starred(text, expected));
    }

    private static Arbitrary<String> joined(int most, String... pieces) {
        return Arbitraries.of(pieces).list().ofMaxSize(most).map(list -> String.join("", list));
    }

    private static String starred(String text, BitSet hidden) {
        char[] characters = text.toCharArray();
        hidden.stream().forEach(index -> characters[index] = '*');
        return joinStars(new String(characters));
    }

    private static String joinStars(String text) {
        return text.replaceAll("\\*+", "*");
    }

    @Property(seed = "7")
    void passedOnSecretsAreFoundWhereverTheFullSearchFindsThem(
            @ForAll @Size(min = 1, max = 4)
                    List<@Chars({'a', '1', '-'}) @StringLength(min = 12, max = 16) String> values,
            @ForAll @Chars({'a', '1', '-', ' '}) @StringLength(max = 20) String before,
            @ForAll @IntRange(max = 16) int length,
            @ForAll boolean cut) {
        KnownSecrets secrets = new KnownSecrets();
        values.forEach(value -> secrets.add("a1a1" + value));
        String text = before + ("a1a1" + values.get(0)).substring(0, Math.min(length + 1, 16)) + (cut ? "" : ".");

        assertThat(secrets.passedOn().remove(text, cut)).isEqualTo(secrets.remove(text));
        assertThat(secrets.passedOn().remove(before + "a1a1" + values.get(0), false))
                .endsWith("***");
    }
}

package dev.counterfoil.cli.internal.record;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the sieve, which knows lines by their shape, against parsing each line in full. */
class RecordSieveTest {
    private static final WantedIds WANTED = new WantedIds(List.of(Field.REQUEST), List.of("r1", "r"));
    private static final String REMOVED = "(removed)";
    private static final String LINE = """
        {"@timestamp":"2026-02-28T19:59:59.000000Z","event":{"id":"1","duration":120},"http":{"request":{"id":"r2"}},\
        "message":"a \\"long\\" run of text","counterfoil":{"format":1,"kind":"call","result":[-0.5e+10,true,null,"x"]}}""";

    @Provide
    Arbitrary<String> insertions() {
        return Arbitraries.oneOf(
                Arbitraries.strings()
                        .withChars("\"\\{}[],: \t\r\n\0\177012469-+.eZu/nÃ©ÿ".toCharArray())
                        .ofMaxLength(2),
                Arbitraries.of("\\u0031", "\"@timestamp\":\"x\",", "null", ""));
    }

    @Test
    void agreesWithParsingOnEveryChangeOfOneByte() {
        for (int at = 0; at < LINE.length(); at++) {
            for (char replacement = 0; replacement < 256; replacement++) {
                assertAgrees(LINE, LINE.substring(0, at) + replacement + LINE.substring(at + 1));
            }
            assertAgrees(LINE, LINE.substring(0, at));
        }
    }

    @Property(tries = 20_000)
    void agreesWithParsingWhateverItHasLearned(
            @ForAll @IntRange(max = 999) int first,
            @ForAll("insertions") String one,
            @ForAll @IntRange(max = 999) int second,
            @ForAll("insertions") String other,
            @ForAll @IntRange(max = 2) int removed) {
        String learned = edit(LINE, first, removed, one);

        assertAgrees(LINE, learned, edit(learned, second, one.length(), other), edit(LINE, second, removed, other));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        "r2"                        | "r\\u0031"
        "r2"                        | "r2","id":"r1"
        "r2"                        | 17
        19:59                       | 24:59
        "call"                      | "call","format":2
        "kind"                      | "@timestamp":"x","kind"
        "x"]}}                      | "x"]},"@timestamp":"never"}
        "x"]}}                      | "x"]},"http":{"request":{"id":"r1"}}}
        """)
    void agreesWithParsingWhereOnlyTheMeaningDiffers(String before, String after) {
        String changed = LINE.replace(before, after);

        assertAgrees(LINE, changed, changed, LINE, changed);
    }

    @Test
    void knowsALineOfTheSameShapeWithoutParsingIt() {
        RecordShapes shapes = new RecordShapes(WANTED);
        byte[] first = padded(LINE + "\n");
        shapes.learn(new RecordScanner().read(LINE.getBytes(ISO_8859_1)), first, 0, LINE.length() + 1);
        String next = LINE.replace("r2", "r22").replace("120", "7").replace("19:59", "23:00") + "\n";

        assertThat(shapes.skip(padded(next), 0, next.length())).isEqualTo(next.length());
    }

    private static String edit(String line, int position, int removed, String inserted) {
        int at = position % line.length();
        return line.substring(0, at) + inserted + line.substring(Math.min(line.length(), at + removed));
    }

    /** Each character stands for one byte. */
    private static void assertAgrees(String... lines) {
        String whole = String.join("\n", lines);
        String expected = Stream.of(whole.split("\n", -1))
                .map(line -> isSoundAndUnwanted(line) ? REMOVED : line)
                .collect(joining("\n"));
        String text = LINE + "\n" + LINE + "\n" + whole + "\n" + LINE;

        String left = new RecordSieve(WANTED)
                .sift(padded(text), text.length(), true).stream()
                        .map(remnant -> (REMOVED + "\n").repeat(remnant.removedBefore())
                                + new String(remnant.text(), ISO_8859_1))
                        .collect(joining());

        assertThat(left).as(whole).isEqualTo(LINE + "\n" + REMOVED + "\n" + expected + "\n" + LINE);
    }

    private static boolean isSoundAndUnwanted(String line) {
        byte[] bytes = (line.endsWith("\r") ? line.substring(0, line.length() - 1) : line).getBytes(ISO_8859_1);
        RecordScanner scanner = new RecordScanner();
        try {
            return scanner.scan(bytes, 0, bytes.length) == bytes.length
                    && scanner.entry().isUtf8()
                    && !WANTED.test(scanner.entry());
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static byte[] padded(String text) {
        return Arrays.copyOf(text.getBytes(ISO_8859_1), text.length() + RecordSieve.SLACK);
    }
}

package dev.counterfoil.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

/** Checks the writer and the parser against Jackson. */
class JsonPropertiesTest {
    private static final ObjectMapper JACKSON =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("a", "\"", "\\", "\n", "\0", "\u007f", "\u0085", "\u2028", "ø", "東", "😀", ":", "{")
                .list()
                .ofMaxSize(8)
                .map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<Object> values() {
        return Arbitraries.recursive(
                () -> Arbitraries.oneOf(
                                texts(), Arbitraries.longs(), Arbitraries.doubles(), Arbitraries.of(true, false))
                        .map(Object.class::cast)
                        .injectNull(0.1),
                inner -> Arbitraries.oneOf(
                        inner.list().ofMaxSize(3),
                        Arbitraries.maps(texts(), inner).ofMaxSize(3)),
                0,
                3);
    }

    @Provide
    Arbitrary<String> nearJson() {
        return Arbitraries.of("{", "}", "[", "]", ",", "\"a\":", "\"", "\\", "0", "1", "-", ".", "e", "null", " ", "\n")
                .list()
                .ofMaxSize(5)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = "1", tries = 300)
    void writesAnyTextOnOneLineThatJacksonReadsBack(
            @ForAll("texts") String end, @ForAll @IntRange(min = 500, max = 520) int padding) throws IOException {
        String text = "a".repeat(padding) + end;
        byte[] utf8 = text.getBytes(UTF_8);
        Bytes fromString = new JsonWriter(new Bytes(1)).string(text).bytes();
        Bytes fromBytes =
                new JsonWriter(new Bytes(1)).string(utf8, 0, utf8.length).bytes();

        assertThat(JACKSON.readTree(fromString.toArray()).asText()).isEqualTo(text);
        assertThat(fromString.toString()).doesNotContainPattern("[\\p{Cc}\\p{Zl}\\p{Zp}]");
        assertThat(fromBytes.toArray()).isEqualTo(fromString.toArray());
    }

    @Property(seed = "2")
    void writesBytesEightAtATimeAsItWritesCharactersOneByOne(
            @ForAll
                    @StringLength(max = 1200)
                    @Chars({'a', 'b', 'c', 'd', 'e', ' ', '!', '#', '[', ']', '~', '"', '\n', '\t', '\\'})
                    String printable,
            @ForAll @StringLength(max = 2) @Chars({'\\', '\n', 0x1F, 0x7F, 'ø', 0x2028}) String other,
            @ForAll @StringLength(max = 20) @Chars({'a', '"'}) String rest) {
        String text = printable + other + rest;
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);

        assertThat(new JsonWriter(new Bytes(1))
                        .string(utf8, 0, utf8.length)
                        .bytes()
                        .toString())
                .isEqualTo(new JsonWriter(new Bytes(1)).string(text).bytes().toString());
    }

    @Property(seed = "2")
    void writesAnyBytesAsAValidString(@ForAll @Size(max = 12) byte[] bytes) throws IOException {
        Bytes json = new JsonWriter(new Bytes(1)).string(bytes, 0, bytes.length).bytes();

        assertThat(json.toString().getBytes(UTF_8)).isEqualTo(json.toArray());
        assertThat(JACKSON.readTree(json.toArray()).asText().replace("\uFFFD", ""))
                .isEqualTo(new String(bytes, UTF_8).replace("\uFFFD", ""));
    }

    @Property(seed = "3", tries = 300)
    void readsAndWritesBackWhatJacksonWrote(@ForAll("values") Object value) throws IOException {
        String written = JACKSON.writerWithDefaultPrettyPrinter().writeValueAsString(value);
        JsonWriter json = new JsonWriter(new Bytes(1));

        JsonValue.parse(written).writeTo(json);

        JsonNode expected = JACKSON.readTree(written);
        assertThat(JACKSON.readTree(json.bytes().toArray())).isEqualTo(expected);
    }

    @Property(seed = "4", tries = 2000)
    void refusesWhatJacksonRefuses(@ForAll("nearJson") String text) {
        Throwable ours = catchThrowable(() -> JsonValue.parse(text));
        Throwable theirs = catchThrowable(() -> JACKSON.readValue(text, Object.class));

        assertThat(ours instanceof IllegalArgumentException).isEqualTo(theirs != null);
    }
}

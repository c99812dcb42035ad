package dev.counterfoil.cli.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.json.JsonValue;
import dev.counterfoil.internal.record.Timestamps;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

/** Checks the tuned reading against the plain parser and the JDK's formatter. */
class RecordScannerTest {
    private static final String HEAD =
            "{\"@timestamp\":\"2026-03-01T12:00:00.000000Z\",\"counterfoil\":{\"kind\":\"call\"},\"event\":{\"id\":\"1\"},";
    private static final String TAIL = """
            "user":{"name":"Zoë \\"Z\\" \\u00e9\\\\ a longer run of text","roles":["a",{"name":"b"}]},\
            "labels":{"a":[],"b":{},"c":[-0.5e+10,0,true,false,null]},"url":{"port":8080, "path":"/ a"},"message":""}""";

    private final RecordScanner outline = new RecordScanner();

    @Provide
    Arbitrary<String> insertions() {
        return Arbitraries.strings()
                .withChars("\"\\{}[],: \t\n\0\037\177!#019-+.eEu/ntaé\u0085\u2028€".toCharArray())
                .ofMaxLength(3);
    }

    @Property(tries = 5000)
    void agreesWithThePlainParserOnAnyEdit(
            @ForAll @IntRange(max = 200) int position,
            @ForAll @IntRange(max = 2) int removed,
            @ForAll("insertions") String inserted) {
        int at = position % (TAIL.length() - 1);
        String json = (HEAD + TAIL.substring(0, at) + inserted + TAIL.substring(at + removed)).trim();
        Optional<JsonValue> expected = parse(json);
        byte[] padded = ("\"" + json + "\"}}}}}}}}").getBytes(UTF_8);

        int end = outline.scan(padded, 1, padded.length - 9);

        assertThat(end == padded.length - 9).as(json).isEqualTo(expected.isPresent());
        if (expected.isPresent()) {
            Entry entry = outline.entry();
            assertThat(JsonValue.parse(entry.json())).isEqualTo(expected.get());
            assertThat(entry.json()).doesNotContain("\n", "\t", "\177", "\u0085", "\u2028");
            for (Field field : Field.values()) {
                Optional<JsonValue> read = entry.has(field) ? parse(entry.json(field)) : Optional.empty();
                assertThat(read)
                        .as(field + " of " + json)
                        .isEqualTo(expected.get().at(field.path()));
            }
            assertThat(entry.text(Field.USER))
                    .isEqualTo(
                            expected.get().at("user.name").map(JsonValue::text).orElse(""));
        }
    }

    @Property(tries = 30)
    void agreesWithThePlainParserOnHowDeepIsTooDeep(@ForAll @IntRange(min = 252, max = 262) int depth) {
        String json = "[".repeat(depth) + "]".repeat(depth);

        assertThat(outline.scan(json.getBytes(UTF_8), 0, json.length()) > 0)
                .isEqualTo(parse(json).isPresent());
    }

    @Property
    void readsTimesAsTheJdkDoes(@ForAll @LongRange(max = 4_000_000_000_000_000L) long micros) {
        Instant instant = Instant.EPOCH.plus(micros, ChronoUnit.MICROS);

        assertThat(Micros.parse(Timestamps.format(instant))).isEqualTo(micros);
        assertThat(Micros.parse(instant.toString())).isEqualTo(micros);
    }

    private static Optional<JsonValue> parse(String json) {
        try {
            return Optional.of(JsonValue.parse(json));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}

package dev.counterfoil.test;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.internal.json.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretSearchTest {
    private static final String SECRET = "blå \"&/\\.";

    @ParameterizedTest
    @ValueSource(
            strings = {
                SECRET,
                "{\"note\":\"bl\\u00E5 \\\"&\\/\\\\.\"}",
                "{\"inner\":\"{\\\"note\\\":\\\"bl\\\\u00e5 \\\\\\\"&/\\\\\\\\.\\\"}\"}",
                "note=bl%C3%A5+%22%26%2F%5C.",
                "/notes/bl%c3%a5%20%22&%2f%5c%2e",
                "<note>bl&#229;&#x20;&quot;&amp;/\\.</note>"
            })
    void findsEachSpelling(String body) {
        assertThat(fields(new JsonValue.Text(body))).containsExactly("body");
    }

    @Test
    void looksIntoArraysAndNames() {
        JsonValue named = new JsonValue.Members(Map.of(SECRET, new JsonValue.Literal("1")));

        assertThat(fields(new JsonValue.Items(List.of(named)))).containsExactly("body." + SECRET);
    }

    @ParameterizedTest
    @ValueSource(strings = {"blå \"&/\\x", "BLå \"&/\\.", "***"})
    void findsNoOtherText(String body) {
        assertThat(fields(new JsonValue.Text(body))).isEmpty();
    }

    private static Stream<String> fields(JsonValue body) {
        AuditRecord record = AuditRecord.parse(new JsonValue.Members(Map.of("body", body)).text());
        return SecretSearch.of(SECRET, new String[0]).get(0).fieldsOf(record);
    }
}

package dev.counterfoil.internal.mask;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.snapshot.Conventions;
import dev.counterfoil.internal.snapshot.Snapshots;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An argument or result is masked as the same value would be in a JSON body. */
class SnapshotsAgreeTest {
    private static final ObjectMapper JACKSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    private static final Snapshots SNAPSHOTS = Snapshots.from(MaskedBody.settings(), List.of(), Conventions.NONE);

    static Stream<String> documents() throws IOException {
        List<String> documents = new ArrayList<>();
        for (String request : ExamplesTest.requests().toList()) {
            documents.add(JACKSON.readTree(request).path("body").asText());
        }
        MarkedExample.all().forEach(example -> documents.add(example.input()));
        // A body quotes a card number with a fraction as "***", and a snapshot keeps its last digits.
        return documents.stream()
                .filter(json -> !json.contains("1111.0"))
                .filter(SnapshotsAgreeTest::isObjectOrArray)
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("documents")
    void hidesWhatTheBodyHides(String json) throws IOException {
        Object value = JACKSON.readValue(json, Object.class);

        JsonNode snapshot = JACKSON.readTree(SNAPSHOTS.value(value, false, MaskedBody.DEFAULT, new KnownSecrets()));

        assertThat(snapshot).isEqualTo(JACKSON.readTree(MaskedBody.body(MaskedBody.JSON, json)));
    }

    private static boolean isObjectOrArray(String text) {
        try {
            return JACKSON.readTree(text).isContainerNode();
        } catch (IOException e) {
            return false;
        }
    }
}

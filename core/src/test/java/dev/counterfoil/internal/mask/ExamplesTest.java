package dev.counterfoil.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.mask.formats.RawBody;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {

    static List<MarkedExample> examples() {
        return MarkedExample.all();
    }

    static Stream<String> requests() {
        return Stream.of("/secrets.jsonl", "/masking.jsonl")
                .map(MarkedExample::resource)
                .flatMap(String::lines);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void hidesExactlyWhatIsMarked(MarkedExample example) {
        assertThat(MaskedBody.body(example.type(), example.input())).isEqualTo(example.expected());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void keepsSecretsWhereverTheLimitCutsAndWhateverTheDeclaredType(MarkedExample example) {
        byte[] bytes = example.input().getBytes(UTF_8);
        List<String> types = List.of(example.type(), MaskedBody.JSON, MaskedBody.FORM, "");
        for (String type : types) {
            for (int length = 0; length <= bytes.length; length++) {
                RawBody body = new RawBody(bytes, length, length < bytes.length, type, null, MaskedBody.LIMIT);
                MaskedBody masking = MaskedBody.of(MaskedBody.DEFAULT, body);

                assertThat(masking.state()).isEqualTo(body.cut() ? BodyState.TRUNCATED : BodyState.COMPLETE);
                assertThat(masking.text()).as("as %s", type).doesNotContain("Xk2", "7331", "eyJ", "a2lt", "82246");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void notesEachHiddenValueAsAnEcho(MarkedExample example) {
        KnownSecrets echoes = MaskedBody.of(MaskedBody.DEFAULT, example.type(), example.input())
                .echoes();

        assertThat(echoes.remove("no Xk29plum here"))
                .matches(text -> text.equals("no *** here") || !example.marked().contains("«Xk29plum»"));
        assertThat(echoes.remove("no Bergen here")).isEqualTo("no Bergen here");
    }

    @ParameterizedTest
    @MethodSource("requests")
    void masksEachKindOfRequestWithNoConfiguration(String line) throws IOException {
        JsonNode request = new ObjectMapper().readTree(line);
        JsonNode headers = request.get("headers");
        byte[] bytes = request.has("body")
                ? request.get("body").asText().getBytes(UTF_8)
                : Base64.getDecoder().decode(request.get("body_base64").asText());
        String type = headers.get("Content-Type").asText();
        String coding = headers.path("Content-Encoding").asText(null);
        KnownSecrets echoes = new KnownSecrets();
        Bytes out = new Bytes(16);

        BodyState state =
                MaskedBody.DEFAULT.body(new RawBody(bytes, bytes.length, false, type, coding, 999), echoes, out);
        out.append(MaskedBody.DEFAULT.query(request.path("query").asText(), echoes));
        for (Map.Entry<String, JsonNode> header : headers.properties()) {
            out.append(MaskedBody.DEFAULT.header(
                    header.getKey().toLowerCase(Locale.ROOT), header.getValue().asText(), echoes));
        }

        assertThat(state.text()).isEqualTo(request.path("state").asText("complete"));
        request.get("hidden").forEach(secret -> assertThat(out.toString()).doesNotContain(secret.asText()));
        request.get("kept").forEach(kept -> assertThat(out.toString()).contains(kept.asText()));
    }
}

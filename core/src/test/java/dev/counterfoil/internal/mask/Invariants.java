package dev.counterfoil.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.formats.RawBody;
import java.io.IOException;
import java.util.List;

/** What must hold for any bytes at all. */
final class Invariants {
    private static final ObjectMapper JACKSON =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final List<String> TYPES =
            List.of(Masking.JSON, Masking.FORM, "text/csv", "multipart/form-data; boundary=b1", "text/xml", "");
    private static final List<String[]> SETTINGS = List.of(
            new String[] {},
            new String[] {"paths", "$.a.b,$..c[*]", "patterns", "\\bA\\d{2,}|ø.+1$", "style", "last-four"},
            new String[] {"allowed-fields", "a,$.b.*"});
    private static final List<Rules> RULES =
            SETTINGS.stream().map(Masking::settings).map(Rules::from).toList();
    private static final List<Masker> MASKERS =
            SETTINGS.stream().map(Masking::masker).toList();

    private Invariants() {}

    static void check(byte[] input) {
        String text = new String(input, UTF_8);
        String inString = "{\"a\":" + TextNode.valueOf(text) + ",\"pin\":\"Xk29plum\",\"b\":{\"city\":\"Oslo\"}}";
        int choice = input.length % SETTINGS.size();
        Rules rules = RULES.get(choice);
        Masker masker = MASKERS.get(choice);
        KnownSecrets echoes = new KnownSecrets();

        for (String type : TYPES) {
            for (boolean cut : new boolean[] {false, true}) {
                String masked = body(rules, new RawBody(input, input.length, cut, type, null, Masking.LIMIT), echoes);
                if (!cut && type.equals(Masking.JSON) && !masked.isEmpty() && isJson(text)) {
                    assertThat(masked).matches(Invariants::isJson, "still JSON");
                }
            }
        }
        body(rules, new RawBody(input, input.length, false, text, "gzip, deflate", Masking.LIMIT), echoes);

        byte[] document = inString.getBytes(UTF_8);
        assertThat(body(
                        rules,
                        new RawBody(document, document.length, false, Masking.JSON, null, Masking.LIMIT),
                        echoes))
                .matches(Invariants::isJson, "still JSON")
                .endsWith(",\"b\":{\"city\":\"Oslo\"}}")
                .doesNotContain("Xk29plum\",\"b\":{\"city\":\"Oslo\"}}");

        masker.text(text, echoes);
        masker.text(text, text.length() / 2, echoes);
        masker.query(text, echoes);
        masker.path(text, "/a/{token}", echoes);
        masker.header("cookie", text, echoes);
        masker.header("set-cookie", text, echoes);
        assertThat(echoes.remove(text + " Xk29plum")).doesNotContain("Xk29plum");
    }

    /** Goes around {@link Masker#body}, which would swallow an exception. */
    private static String body(Rules rules, RawBody body, KnownSecrets echoes) {
        Bytes out = new Bytes(16);
        Bodies.mask(rules, body, echoes, out);
        assertThat(out.toString().getBytes(UTF_8)).as("well-formed UTF-8").isEqualTo(out.toArray());
        return out.toString();
    }

    private static boolean isJson(String text) {
        try {
            return !JACKSON.readTree(text).isMissingNode();
        } catch (IOException e) {
            return false;
        }
    }
}

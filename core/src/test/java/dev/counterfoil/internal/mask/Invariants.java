package dev.counterfoil.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.formats.BodyScanner;
import dev.counterfoil.internal.mask.formats.RawBody;
import dev.counterfoil.internal.mask.scan.MaskRules;
import java.io.IOException;
import java.util.List;

/** What must hold for any bytes at all. */
final class Invariants {
    private static final ObjectMapper JACKSON =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final List<String> TYPES =
            List.of(MaskedBody.JSON, MaskedBody.FORM, "text/csv", "multipart/form-data; boundary=b1", "text/xml", "");
    private static final List<String[]> SETTINGS = List.of(
            new String[] {},
            new String[] {"paths", "$.a.b,$..c[*]", "patterns", "\\bA\\d{2,}|ø.+1$", "style", "last-four"},
            new String[] {"personal-data", "email,phone,iban,birth-date,postal-address,ip-address"},
            new String[] {"allowed-fields", "a,$.b.*"});
    private static final List<MaskRules> RULES =
            SETTINGS.stream().map(MaskedBody::settings).map(Masker::rules).toList();
    private static final List<Masker> MASKERS =
            SETTINGS.stream().map(MaskedBody::masker).toList();

    private Invariants() {}

    static void check(byte[] input) {
        String text = new String(input, UTF_8);
        String inString = "{\"a\":" + TextNode.valueOf(text) + ",\"pin\":\"Xk29plum\",\"b\":{\"city\":\"Oslo\"}}";
        int choice = input.length % SETTINGS.size();
        MaskRules rules = RULES.get(choice);
        Masker masker = MASKERS.get(choice);
        KnownSecrets echoes = new KnownSecrets();

        for (String type : TYPES) {
            for (boolean cut : new boolean[] {false, true}) {
                String masked =
                        body(rules, new RawBody(input, input.length, cut, type, null, MaskedBody.LIMIT), echoes);
                if (!cut && type.equals(MaskedBody.JSON) && !masked.isEmpty() && isJson(text)) {
                    assertThat(masked).matches(Invariants::isJson, "still JSON");
                }
            }
        }
        body(rules, new RawBody(input, input.length, false, text, "gzip, deflate", MaskedBody.LIMIT), echoes);

        byte[] document = inString.getBytes(UTF_8);
        assertThat(body(
                        rules,
                        new RawBody(document, document.length, false, MaskedBody.JSON, null, MaskedBody.LIMIT),
                        echoes))
                .matches(Invariants::isJson, "still JSON")
                .endsWith(",\"b\":{\"city\":\"Oslo\"}}")
                .doesNotContain("Xk29plum\",\"b\":{\"city\":\"Oslo\"}}");

        checkMarkup(rules, text);
        checkPassingOn(text);
        masker.text(text, echoes);
        masker.text(text, text.length() / 2, echoes);
        masker.query(text, echoes);
        masker.path(text, "/a/{token}", echoes);
        masker.header("cookie", text, echoes);
        masker.header("set-cookie", text, echoes);
        assertThat(echoes.remove(text + " Xk29plum")).doesNotContain("Xk29plum");
    }

    /** Whatever a text node or an attribute holds, the elements around it stay as they are. */
    private static void checkMarkup(MaskRules rules, String text) {
        String escaped = text.replaceAll("\\p{Cntrl}", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\"", "&quot;");
        byte[] xml = ("<r><n m=\"" + escaped + "\">" + escaped + "</n><z><a>1</a></z></r>").getBytes(UTF_8);

        assertThat(body(
                        rules,
                        new RawBody(xml, xml.length, false, "text/xml", null, MaskedBody.LIMIT),
                        new KnownSecrets()))
                .matches("<r><n m=\"[^<\"]*+\">[^<]*+</n><z><a>[1*]++</a></z></r>")
                .doesNotContainPattern("&(?!amp;|lt;|quot;)");
    }

    /** Whatever a secret is, taking it out of JSON leaves JSON. */
    private static void checkPassingOn(String text) {
        KnownSecrets secrets = new KnownSecrets();
        secrets.add(text.substring(0, text.length() / 2));
        secrets.add(text.substring(text.length() / 2));
        for (String document : List.of(text, "<" + text, "[" + TextNode.valueOf(text) + "]")) {
            Bytes body = new Bytes(16);
            body.append(document);
            secrets.passedOn().removeFromBody(body, false);
            assertThat(body.toString())
                    .matches(cleared -> !isJson(document) || !isStructured(document) || isJson(cleared));
            secrets.removeFromBody(body);
        }
    }

    private static boolean isStructured(String json) {
        return json.stripLeading().startsWith("{") || json.stripLeading().startsWith("[");
    }

    /** Goes around {@link Masker#body}, which would swallow an exception. */
    private static String body(MaskRules rules, RawBody body, KnownSecrets echoes) {
        Bytes out = new Bytes(16);
        BodyScanner.mask(rules, body, echoes, out);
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

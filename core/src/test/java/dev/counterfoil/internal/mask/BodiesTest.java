package dev.counterfoil.internal.mask;

import static dev.counterfoil.internal.mask.MaskedBody.DEFAULT;
import static dev.counterfoil.internal.mask.MaskedBody.JSON;
import static dev.counterfoil.internal.mask.MaskedBody.LIMIT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.mask.formats.RawBody;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodiesTest {
    private static final String PLAIN = "{\"city\":\"Tromsø 東京 😀\",\"password\":\"Xk29plum\"}";
    private static final String MASKED = PLAIN.replace("Xk29plum", "***");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutAMarkAndCutsBetweenCharacters(String charset) {
        for (String mark : new String[] {"", "\uFEFF"}) {
            byte[] bytes = (mark + PLAIN).getBytes(Charset.forName(charset));

            assertThat(MaskedBody.of(JSON, bytes).text()).isEqualTo(MASKED);
            for (int length = 0; length < bytes.length; length++) {
                assertThat(MASKED).startsWith(mask(bytes, length, null).text());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1252 | text/plain; charset="Windows-1252" | €5 pin=«1234»
            Shift_JIS    | application/json;charset=shift_jis | {"a":"表","pin":"«表»"}
            IBM037       | text/plain; charset=IBM037         | ø pin=«1234»
            ISO-8859-1   | application/xml                    | <?xml version="1.0" encoding='ISO-8859-1'?><a pin="«1»">ø</a>
            UTF-8        | application/xml                    | <?xml version="1.0" encoding="UTF-16"?><a pin="«1»">ø</a>
            UTF-8        | text/plain; charset=UTF-16         | ø pin=«1234»
            UTF-8        | text/plain; charset=none           | ø pin=«1234»
            UTF-16LE     | text/plain; charset=UTF-16         | ø pin=«1234»
            UTF-8        | image/png                          | {"pin":"«1234»"}
            UTF-8        | application/octet-stream           | a pin=«1234»
            """)
    void honoursTheDeclaredCharsetUnlessTheContentContradictsIt(String charset, String type, String marked) {
        MarkedExample example = new MarkedExample(type, marked);

        assertThat(MaskedBody.of(type, example.input().getBytes(Charset.forName(charset)))
                        .text())
                .isEqualTo(example.expected());
    }

    @Test
    void marksBytesThatAreNoCharacterInsteadOfGuessing() {
        assertThat(MaskedBody.of("text/plain", "Tromsø pin=1234".getBytes(ISO_8859_1))
                        .text())
                .isEqualTo("Troms\uFFFD pin=***");
    }

    @ParameterizedTest
    @CsvSource({
        "application/json, 81a370696ea431323334, BINARY",
        "text/plain, 0a0370696e120431323334, BINARY",
        "application/x-protobuf, 0a0970696e313233343536, BINARY",
        "application/octet-stream, 255044462d312e37, BINARY",
        "application/json, 7b0070696e3132333435363738393031323334, BINARY",
        "text/plain; charset=none, 8182, UNDECODABLE"
    })
    void recordsNothingOfWhatIsNoText(String type, String hex, BodyState state) {
        MaskedBody masking = MaskedBody.of(type, HexFormat.of().parseHex(hex));

        assertThat(masking.state()).isEqualTo(state);
        assertThat(masking.text()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"gzip, gzip", "zlib, deflate", "raw, deflate", "gzip, X-GZIP", "gzip, deflate", "gzip,"})
    void undoesCompressionAsFarAsTheBytesGo(String method, String declared) throws IOException {
        byte[] bytes = compress(method, PLAIN.getBytes(UTF_8));

        assertThat(mask(bytes, bytes.length, declared))
                .returns(BodyState.COMPLETE, MaskedBody::state)
                .returns(MASKED, MaskedBody::text);
        for (int length = 8; length < bytes.length; length++) {
            MaskedBody masking = mask(bytes, length, declared);
            assertThat(masking.state()).isEqualTo(BodyState.TRUNCATED);
            assertThat(MASKED).startsWith(masking.text());
        }
    }

    @Test
    void undoesSeveralCodingsAndAcceptsWhatTheRuntimeUndid() throws IOException {
        byte[] plain = PLAIN.getBytes(UTF_8);
        byte[] twice = compress("gzip", compress("zlib", plain));

        assertThat(mask(twice, twice.length, "deflate, gzip").text()).isEqualTo(MASKED);
        assertThat(mask(plain, plain.length, "gzip").text()).isEqualTo(MASKED);
    }

    @Test
    void stopsInflatingAtTheLimit() throws IOException {
        byte[] bomb = compress("gzip", "a".repeat(5_000_000).getBytes(UTF_8));

        assertThat(mask(bomb, bomb.length, "gzip"))
                .returns(BodyState.TRUNCATED, MaskedBody::state)
                .returns("a".repeat(LIMIT), MaskedBody::text);
    }

    @Test
    void callsDamagedOrUnknownCompressionUndecodable() throws IOException {
        byte[] bytes = compress("gzip", PLAIN.getBytes(UTF_8));
        assertThat(mask(bytes, bytes.length, "br").state()).isEqualTo(BodyState.UNDECODABLE);

        bytes[bytes.length - 6]++;
        assertThat(mask(bytes, bytes.length, "gzip"))
                .returns(BodyState.UNDECODABLE, MaskedBody::state)
                .returns("", MaskedBody::text);
    }

    @Test
    void readsAFieldWithNoTypeInTheCharsetOfItsForm() {
        String body = "--b\r\nContent-Disposition: form-data; name=city\r\n\r\nTromsø\r\n--b--";

        assertThat(MaskedBody.of("multipart/form-data; boundary=b; charset=ISO-8859-1", body.getBytes(ISO_8859_1))
                        .text())
                .isEqualTo(body);
    }

    @Test
    void describesAFileThatFillsTheLimit() {
        String headers = "--b\r\nContent-Disposition: form-data; name=\"a\"; filename=\"å.png\"\r\n\r\n";
        byte[] bytes = (headers + "\0".repeat(100)).getBytes(UTF_8);

        assertThat(mask(bytes, bytes.length - 1, null))
                .returns(BodyState.TRUNCATED, MaskedBody::state)
                .returns(headers + "[at least 99 bytes]", MaskedBody::text);
    }

    @Test
    void leavesOutPartsThatItCannotTellApart() {
        String body = "preamble\r\n--a\r\nContent-Disposition: form-data; name=\"pin\"\r\n\r\n1234";

        assertThat(MaskedBody.of(DEFAULT, "multipart/form-data; boundary=b", body)
                        .state())
                .isEqualTo(BodyState.UNDECODABLE);
        assertThat(MaskedBody.of(DEFAULT, "text/plain", body).state()).isEqualTo(BodyState.UNDECODABLE);
    }

    @Test
    void keepsAPageOfResultsThatIsCutBeforeAnyLabel() {
        String page = "{\"value\":[{\"city\":\"Oslo\"},{\"city\":\"Ber";

        assertThat(MaskedBody.body(JSON, page)).isEqualTo(page);
    }

    @Test
    void hidesAnElementThatLostItsStartTag() {
        assertThat(MaskedBody.body("text/xml", "<a>Oslo<b/>< pin>1234</pin></a>"))
                .isEqualTo("<a>Oslo<b/>< ***</pin></a>");
    }

    @Test
    void readsAnyDepthOfJsonAndXml() {
        assertThat(MaskedBody.body(JSON, "[".repeat(100_000) + "{\"pin\":\"1")).endsWith("[{\"pin\":\"***");
        assertThat(MaskedBody.body("text/xml", "<a>".repeat(50_000) + "<pin>1")).endsWith("<a><pin>***");
    }

    @Test
    void hidesWhatIsEscapedTooDeeplyToRead() {
        assertThat(MaskedBody.body(MaskedBody.FORM, "a=pin%" + "25".repeat(20) + "3D1234&b=2"))
                .isEqualTo("a=***&b=2");
    }

    private static MaskedBody mask(byte[] bytes, int length, String coding) {
        return MaskedBody.of(DEFAULT, new RawBody(bytes, length, length < bytes.length, JSON, coding, LIMIT));
    }

    private static byte[] compress(String method, byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, method.equals("raw"));
        try (OutputStream out =
                method.equals("gzip") ? new GZIPOutputStream(bytes) : new DeflaterOutputStream(bytes, deflater)) {
            out.write(plain);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    @Test
    void distrustsAHeadingThatAnUndeclaredCharsetHasMadeUnreadable() {
        byte[] table = "user;contraseña;población\nkim;Xk29plum;Oslo".getBytes(ISO_8859_1);

        assertThat(MaskedBody.of("text/csv", table).text()).endsWith("\nkim;***;Oslo");
    }
}

package dev.counterfoil.internal.mask;

import static dev.counterfoil.internal.mask.MaskedBody.FORM;
import static dev.counterfoil.internal.mask.MaskedBody.JSON;
import static dev.counterfoil.internal.mask.MaskedBody.SECRET;
import static dev.counterfoil.internal.mask.MaskedBody.masker;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.paths.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaskKeysTest {
    private static final String HASH_SECRET = "sixteen-characters";

    private final KnownSecrets echoes = new KnownSecrets();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $.user.phone    | {"user":{"Phone":"«1»","a":{"phone":2}},"phone":3}
            $.user          | {"user":«{"a":[1]}→"***"»,"a":{"user":1}}
            $.items[*].sku  | {"items":[{"sku":"«1»","a":{"sku":2}},{"sku":"«3»"}]}
            $.items.sku     | [{"items":[{"sku":"«1»"}]}]
            $.items[*]      | {"items":[«1→"***"»,«[2]→"***"»]}
            $.*.sku         | {"a":{"sku":"«1»"},"sku":2}
            $..a.b          | {"x":[{"a":{"a":{"b":"«1»"}}}],"b":2}
            $['a.b']        | {"a.b":"«1»","a":{"b":2}}
            $.payload.phone | {"payload":"{\\"phone\\":\\"«1»\\"}"}
            $.user.phone    | [{"value":"«1»","path":"/user/phone"}]
            $.user.phone    | user%5Bphone%5D=«1»&user.phone=«2»&phone=3
            $.user.phone    | <user phone="«1»"><phone>«2»</phone><a><phone>3</phone></a></user>
            $.user.phone    | {"a":1,«'user':{'phone':2}}»
            $.phone         | data: {"phone":"«1»"}
            $.phone         | [INFO] all is well
            """)
    void hidesPaths(String path, String marked) {
        MarkedExample example = new MarkedExample(JSON, marked);

        assertThat(MaskedBody.of(masker("paths", path), JSON, example.input()).text())
                .isEqualTo(example.expected());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"city":"Oslo","a":{"city":["Oslo"],"id":«1→"***"»},"order":{"id":7},"note":"«hi»"}
            {"city":{"street":"«a»"},"pin":"«1»"}
            {"city":"password=«Xk29plum»"}
            «{"city":"Oslo",note:"hi"}»
            city=Oslo&note=«hi»&order.id=7
            <?xml version="1.0"?><order id="7" a="«1»"><city>Oslo</city><b>«hi»</b><b><![CDATA[«hi»]]></b><!--«hi»--></order>
            «-1.5→"***"»
            «no fields here»
            «[INFO] no fields here»
            """)
    void recordsOnlyAllowedFieldsInStrictMode(String marked) {
        MarkedExample example = new MarkedExample(JSON, marked);

        assertThat(MaskedBody.of(masker("allowed-fields", "city, pin, $.order.id"), JSON, example.input())
                        .text())
                .isEqualTo(example.expected());
    }

    @Test
    void appliesStrictModeToMultipartFields() {
        MarkedExample example = new MarkedExample("multipart/form-data; boundary=b", """
                --b
                Content-Disposition: form-data; name="city"

                Oslo
                --b
                Content-Disposition: form-data; name="note"

                «hi»
                --b
                Content-Disposition: form-data; name="order"

                {"city":"Oslo","note":"«hi»"}
                --b--""");

        assertThat(MaskedBody.of(masker("allowed-fields", "city"), example.type(), example.input())
                        .text())
                .isEqualTo(example.expected());
    }

    @Test
    void appliesPathsAndStrictModeToSnapshotsAndQueriesButNotToMessages() {
        Masker masker = masker("paths", "$.items[*].cost", "allowed-fields", "$.items[*].sku");
        Position item = masker.withNames(List.of("a")).root().member("items").item();

        assertThat(item.member("cost").rule().hidesAll()).isTrue();
        assertThat(item.member("sku").scalarAllowed()).isTrue();
        assertThat(item.member("box").member("sku").scalarAllowed()).isFalse();
        assertThat(masker.query("a=1&hi&b=", echoes)).isEqualTo("a=***&***&b=");
        assertThat(masker.text("bad {\"note\":1}", echoes)).isEqualTo("bad {\"note\":1}");
    }

    @Test
    void hidesPatternsInEveryValue() {
        Masker masker = masker("patterns", "\\b\\d{6,9}\\b, (?i)acct-[a-zå]+");

        assertThat(MaskedBody.of(masker, JSON, "{\"a\":\"ACCT-\\u00c5s 12345\",\"b\":1234567}")
                        .text())
                .isEqualTo("{\"a\":\"*** 12345\",\"b\":\"***\"}");
        assertThat(masker.query("a=acct%2Dx", echoes)).isEqualTo("a=***");
        assertThat(masker.path("/a/123456", null, echoes)).isEqualTo("/a/***");
        assertThat(masker.text("no 1234567", 8, echoes)).isEqualTo("no ***");
    }

    @Test
    void keepsTheLastFourOfALongValueThatIsWhole() {
        Masker masker = masker("style", "last-four");
        String json =
                "{\"pin\":1234,\"ssn\":123456789,\"token\":\"Xk29pl\\\"m\",\"secret\":[1],\"password\":\"Xk29plum";

        assertThat(masker.conceal(SECRET, echoes)).isEqualTo("***plum");
        assertThat(MaskedBody.of(masker, JSON, json).text())
                .isEqualTo(
                        "{\"pin\":\"***\",\"ssn\":\"***6789\",\"token\":\"***pl*m\",\"secret\":\"***\",\"password\":\"***");
    }

    @Test
    void hashesEqualValuesAlikeInEveryFormat() {
        Masker masker = masker("style", "hash", "hash-secret", HASH_SECRET);
        String hash = masker.conceal("a b&c", echoes);

        assertThat(hash).isEqualTo("***b53f11ce8f6835e6");
        assertThat(MaskedBody.of(masker, JSON, "{\"pin\":\"a b\\u0026c\"}").text())
                .contains(hash);
        assertThat(MaskedBody.of(masker, FORM, "pin=a+b%26c").text()).contains(hash);
        assertThat(MaskedBody.of(masker, "text/xml", "<pin>a b&amp;c</pin>").text())
                .contains(hash);
        assertThat(masker.text("4111 1111 1111 1111", echoes)).isEqualTo(masker.conceal("4111111111111111", echoes));
        assertThat(masker("style", "hash", "hash-secret", HASH_SECRET + "!").conceal("a b&c", echoes))
                .isNotEqualTo(hash);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            keys           | $.user.phone
            keys           | --
            paths          | user.phone
            paths          | $.items[0]
            paths          | $
            allowed-fields | $.a[?(@.b)]
            patterns       | (a)\\1
            patterns       | a(?=b)
            patterns       | a+?
            patterns       | a*
            patterns       | (a
            patterns       | (a{99}){99}
            denied-headers | x y
            style          | stars
            """)
    void refusesABadValueWithItsKey(String key, String value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> masker(key, value))
                .withMessageContainingAll("counterfoil.mask." + key, value, "allowed: ");
    }

    @Test
    void refusesToHashWithoutALongKeyAndNeverShowsIt() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> masker("style", "hash"))
                .withMessageContaining("counterfoil.mask.hash-secret");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> masker("style", "hash", "hash-secret", SECRET))
                .withMessageContaining("16 or more")
                .withMessageNotContaining(SECRET);
    }

    @Test
    void refusesTheNameOfAVariableAsTheKey() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> masker("style", "hash", "hash-secret", "${AUDIT_HASH_SECRET}"))
                .withMessageContainingAll("counterfoil.mask.hash-secret", "COUNTERFOIL_MASK_HASH_SECRET");
    }

    @Test
    void documentsEveryKey() throws IOException {
        String page = Files.readString(Path.of("../docs/masking.md"));

        assertThat(MaskKeys.ALL).allMatch(key -> page.contains("`" + key.name() + "`"));
    }
}

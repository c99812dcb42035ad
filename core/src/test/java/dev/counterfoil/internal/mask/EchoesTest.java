package dev.counterfoil.internal.mask;

import static dev.counterfoil.internal.mask.MaskedBody.DEFAULT;
import static dev.counterfoil.internal.mask.MaskedBody.SECRET;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EchoesTest {
    private final KnownSecrets echoes = new KnownSecrets();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a\"b <ø+",
                "a\\\"b \\u003c\\u00F8+",
                "a\\\\\\\"b <ø+",
                "a%22b+%3c%C3%B8%2B",
                "a%22b%20%3C%C3%B8+",
                "a&quot;b &lt;&#248;&#x2b;",
                "a\\u0026quot;b \\u0026lt;ø+"
            })
    void removesAnEchoHoweverItIsEscaped(String written) {
        echoes.add("a\"b <ø+");

        assertThat(echoes.remove("bad [" + written + "] here")).isEqualTo("bad [***] here");
    }

    @Test
    void removesAnEchoCutShortByTheEndOfTheText() {
        echoes.add("Xk29/plum");

        assertThat(echoes.remove("bad Xk29/p")).isEqualTo("bad ***");
        assertThat(echoes.remove("bad Xk29%2")).isEqualTo("bad ***");
        assertThat(echoes.remove("bad Xk29/p here")).isEqualTo("bad Xk29/p here");
    }

    @Test
    void ignoresValuesOfFewerThanSixCharacters() {
        echoes.add("12345");
        DEFAULT.query("pin=東京東京東", echoes);

        assertThat(echoes.isEmpty()).isTrue();
        assertThat(echoes.size()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            authorization | Bearer Xk29plum
            authorization | Custom Xk29plum
            authorization | Basic a2ltOlhrMjlwbHVt
            cookie        | a=1; b="Xk29plum"
            set-cookie    | a=Xk29%70lum; Path=/
            """)
    void removesTheCredentialInsideAHeader(String name, String value) {
        DEFAULT.header(name, value, echoes);

        assertThat(echoes.remove("bad Xk29plum here")).isEqualTo("bad *** here");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"token\":{\"street\":[1,\"Xk29\\u0070lum\"]}}",
                "<token><street>Xk29&#112;lum</street></token>",
                "<token><![CDATA[Xk29plum]]></token>",
                "token:\n  street:\n  - Xk29plum",
                "Login(token=Box(street=Xk29plum))",
                "token=Xk29%70lum"
            })
    void removesTheScalarsInsideAHiddenValueButNotTheirNames(String body) {
        assertThat(MaskedBody.of(DEFAULT, "", body).echoes().remove("bad street Xk29plum here"))
                .isEqualTo("bad street *** here");
    }

    @Test
    void outlivesTheBufferThatAValueCameFromAndTakesInOthers() {
        byte[] buffer = ("{\"pin\":\"" + SECRET + "\"}").getBytes(UTF_8);
        echoes.add("earlier");
        assertThat(echoes.remove("earlier " + SECRET)).isEqualTo("*** " + SECRET);

        echoes.addAll(MaskedBody.of(MaskedBody.JSON, buffer).echoes());
        Arrays.fill(buffer, (byte) 0);

        assertThat(echoes.remove("earlier " + SECRET)).isEqualTo("*** ***");
    }

    @Test
    void keepsMessagesReadableHoweverOftenTheSameSecretsAreHidden() {
        for (int call = 0; call < 1_000; call++) {
            echoes.add(MaskedBody.JWT);
            echoes.add(SECRET + call % 100);
        }

        assertThat(echoes.remove("bad Xk29plum0 and " + MaskedBody.JWT + " here"))
                .isEqualTo("bad *** and *** here");
    }

    @ParameterizedTest
    @ValueSource(strings = {"QUJD", "Bearer a", "東京", "a😀", "%41b"})
    void keepsMessagesReadableAfterAHugeSecretAndHidesFromItsStartOn(String piece) {
        String document = piece.repeat(100_000) + "last";
        KnownSecrets call = new KnownSecrets();
        call.add(document);
        echoes.addAll(call);

        assertThat(echoes.remove("The disk is full")).isEqualTo("The disk is full");
        assertThat(echoes.remove("bad " + document + " here")).isEqualTo("bad ***");
    }

    @Test
    void hidesWholeTextsOnceMoreWasHiddenThanItCanKeep() {
        for (int k = 0; k < 20_000; k++) {
            echoes.add("secret-" + k);
            assertThat(echoes.size()).isLessThanOrEqualTo(2L * KnownSecrets.MAX_BYTES);
        }
        KnownSecrets parent = new KnownSecrets();
        parent.addAll(echoes);

        assertThat(parent.isEmpty()).isFalse();
        assertThat(parent.remove("bad secret-19999 here")).isEqualTo("***");
    }
}

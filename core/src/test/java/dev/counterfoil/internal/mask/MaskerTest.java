package dev.counterfoil.internal.mask;

import static dev.counterfoil.internal.mask.MaskedBody.DEFAULT;
import static dev.counterfoil.internal.mask.MaskedBody.SECRET;
import static dev.counterfoil.internal.mask.MaskedBody.masker;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.paths.Position;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaskerTest {
    private final KnownSecrets echoes = new KnownSecrets();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "newPassword",
                "DB_PASSWORD",
                "user[password]",
                "mypasswordhash",
                "apikey",
                "X-API-Key",
                "APIKey",
                "apiKeys",
                "cvv2",
                "PINs",
                "userPINcode",
                "clientsecret",
                "JSESSIONID",
                "PHPSESSID",
                "pass2",
                "X-Amz-Signature",
                "creditCardNumber",
                "2faCode",
                "national_id",
                "Proxy-Authorization"
            })
    void hidesNamesByTheirWords(String name) {
        assertThat(DEFAULT.hides(name)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shipping",
                "SHIPPING",
                "spinner",
                "pines",
                "author",
                "passenger",
                "compass",
                "boardingPass",
                "tokenizer",
                "secretary",
                "key",
                "keyboard",
                "company",
                "className",
                "hotPlate",
                "cookieConsent",
                ""
            })
    void leavesLookAlikeNames(String name) {
        assertThat(DEFAULT.hides(name)).isFalse();
    }

    @Test
    void hidesAddedNamesInAnyScript() {
        Masker masker = masker("keys", "iban, home address, contraseña, 密码");

        assertThat(List.of("payerIBAN", "homeAddresses", "CONTRASEÑA", "新密码", "password"))
                .allMatch(masker::hides);
        assertThat(List.of("taliban", "address")).noneMatch(masker::hides);
    }

    @Test
    void exemptsAWholeNameAndNoOther() {
        Masker masker = masker("exempt-keys", "token, next-page-token");

        assertThat(List.of("Token", "nextPageToken")).noneMatch(masker::hides);
        assertThat(masker.hides("accessToken")).isTrue();
    }

    @Test
    void namesForOneMethodWinOverExemptionsAndStayWithIt() {
        Masker masker = masker("exempt-keys", "pin");
        Masker special = masker.withNames(List.of("pin")).withNames(List.of("iban"));

        assertThat(special.query("pin=1&iban=2&a=3", echoes)).isEqualTo("pin=***&iban=***&a=3");
        assertThat(special.root().member("iban").rule().hidesAll()).isTrue();
        assertThat(masker.query("pin=1&iban=2", echoes)).isEqualTo("pin=1&iban=2");
        assertThat(masker.withNames(List.of())).isSameAs(masker);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            authorization       | «Bearer Xk29plum»
            x-auth-token        | «Xk29plum»
            cookie              | sid=«Xk29plum»; path=«"a;b=Xk29plum"»;«Xk29plum»; «WGsyOXBsdW0xMg==»; none=
            set-cookie          | sid=«Xk29plum»; Path=/; Expires=Wed, 21 Oct 2026 07:28:00 GMT; HttpOnly
            set-cookie          | a=«1»; Secure, b=«Xk29plum»; Expires=Wed, 21 Oct 2026 07:28:00 GMT, c=«Xk29plum»
            location            | /cb?state=1&code=«Xk29plum»#id_token=«Xk29plum»
            referer             | https://a.example/?next=%2Fb%3Ftoken%3D«Xk29plum»%26page%3D2&q=1
            link                | <https://a.example/?api_key=«Xk29plum»>; rel="next"
            www-authenticate    | Bearer realm="shop", error="invalid_token", error_description="The token expired"
            www-authenticate    | Basic realm="shop", Bearer resource_metadata="https://a.example/m"
            x-request-id        | 41111111-1111-1111-8111-111111111111
            traceparent         | 00-0af7651916cd43dd8448eb211c80319c-4111111111111111-01
            date                | Sun, 20 Dec 2026 10:15:30 GMT
            idempotency-key     | 8e03978e
            access-control-allow-credentials | true
            access-control-allow-headers     | Authorization, X-Api-Key
            """)
    void masksHeaders(String name, String marked) {
        MarkedExample example = new MarkedExample("", marked);

        assertThat(DEFAULT.header(name, example.input(), echoes)).isEqualTo(example.expected());
    }

    @Test
    void recordsTheHeadersThatAreAllowedAndNotDenied() {
        Masker masker = masker("allowed-headers", "Accept, X-*", "denied-headers", "x-internal-*, X-Debug");

        assertThat(List.of("accept", "x-tenant")).allMatch(masker::recordsHeader);
        assertThat(List.of("accept-language", "x-internal-id", "x-debug")).noneMatch(masker::recordsHeader);
        assertThat(DEFAULT.recordsHeader("x-debug")).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /shop/reset/«Xk29plum»/kim                    | /shop/reset/{token}/{user}
            /reset/«Xk29plum»;a=1/kim/                    | /reset/{ resetToken : [^/]{8} }/{user}
            /reset/«a»/«Xk29plum»/end                     | /reset/{token:.+}/end
            /«root»/reset/«Xk29plum»                      | /reset/{token}
            /keys/«Xk29plum.json»                         | /keys/{apiKey}.json
            /orders/7                                     | /orders/{id}
            /a;jsessionid=«Xk29plum»;page=2/b;pin=«1234»  |
            /cards/«4111%201111%201111%201111→***1111»/a  |
            /proxy/https://kim:«Xk29plum»@a.example/b     |
            """)
    void masksPaths(String marked, String route) {
        MarkedExample example = new MarkedExample("", marked);

        assertThat(DEFAULT.path(example.input(), route, echoes)).isEqualTo(example.expected());
    }

    @Test
    void returnsTheSameStringWhenNothingIsHidden() {
        String text = "a=1&b=%20 {\"c\":\"\ud800\"}";

        assertThat(DEFAULT.text(text, echoes)).isSameAs(text);
        assertThat(DEFAULT.query(text, echoes)).isSameAs(text);
        assertThat(echoes.isEmpty()).isTrue();
    }

    @Test
    void cutsTextWithoutShowingTheStartOfASecretOrHalfACharacter() {
        assertThat(DEFAULT.text("use 4111 1111 1111 1111", 16, echoes)).isEqualTo("use ***");
        assertThat(DEFAULT.text("got " + MaskedBody.JWT, 12, echoes)).isEqualTo("got ***");
        assertThat(DEFAULT.text("db://kim:" + SECRET + "@db", 14, echoes)).isEqualTo("db://kim:***");
        assertThat(DEFAULT.text("ab😀", 3, echoes)).isEqualTo("ab");
        assertThat(DEFAULT.text("at 1700000000123", 12, echoes)).isEqualTo("at 170000000");
    }

    @Test
    void hidesOnlyOneLineAfterProseThatLooksLikeAnElement() {
        assertThat(MaskedBody.text("expected List<Token> here\nat Shop.run"))
                .isEqualTo("expected List<Token> ***\nat Shop.run");
    }

    @Test
    void needsNoNewPositionWithoutPaths() {
        Position root = DEFAULT.root();

        assertThat(root.member("order").item()).isSameAs(root);
        assertThat(root.scalarAllowed()).isTrue();
        assertThat(root.member("ssn").item().member("a").rule().hidesAll()).isTrue();
    }
}

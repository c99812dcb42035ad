package dev.counterfoil.internal.mask;

import static dev.counterfoil.internal.mask.MaskedBody.DEFAULT;
import static dev.counterfoil.internal.mask.MaskedBody.JSON;
import static dev.counterfoil.internal.mask.MaskedBody.KEY;
import static dev.counterfoil.internal.mask.MaskedBody.masker;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
    private final KnownSecrets secrets = new KnownSecrets();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "contraseña",
                "CONTRASENA_NUEVA",
                "contrasen\u0303a",
                "senhaAtual",
                "mot_de_passe",
                "Benutzerpasswort",
                "neuesKennwort",
                "wachtwoord",
                "hasło",
                "noweHaslo",
                "ŞİFRE",
                "parola",
                "lösenord",
                "salasana",
                "mật_khẩu",
                "matKhau",
                "kata_sandi",
                "новый_пароль",
                "ПАРОЛЬ",
                "parol",
                "κωδικος_προσβασης",
                "確認密碼",
                "新しいパスワード",
                "ﾊﾟｽﾜｰﾄﾞ",
                "ｐａｓｓｗｏｒｄ",
                "새비밀번호",
                "كلمة_المرور",
                "סיסמה",
                "पासवर्ड",
                "รหัสผ่าน",
                "clé_secrète",
                "API密钥"
            })
    void hidesSecretsInOtherLanguages(String name) {
        assertThat(MaskedBody.body(JSON, "{\"" + name + "\":\"letmein\"}")).doesNotContain("letmein");
    }

    @ParameterizedTest
    @ValueSource(strings = {"parolaChiave", "palabra_clave", "chiffre", "hasLocation", "密码长度", "암호화", "parole"})
    void leavesLookAlikesInOtherLanguages(String name) {
        assertThat(MaskedBody.body(JSON, "{\"" + name + "\":\"north\"}")).contains("north");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            token    | {"tokenType":"«Bearer»","maxtokens":«5→"***"»,"nextPageToken":"«2»","token":«null→"***"»}
            token    | {"revokeToken":«{"id":"a"}→"***"»,"all":[{"name":"tokenId","value":«true→"***"»}]}
            password | {"passwordChanged":«true→"***"»,"mypasswordpolicy":«{}→"***"»}
            key      | {"publicKey":"«a»","monkey":"a"}
            """)
    void aListedNameHidesEveryValueOfEveryNameThatHoldsIt(String name, String marked) {
        MarkedExample example = new MarkedExample(JSON, marked);

        assertThat(List.of(masker("keys", name), DEFAULT.withNames(List.of(name))))
                .allSatisfy(masker -> assertThat(
                                MaskedBody.of(masker, JSON, example.input()).text())
                        .isEqualTo(example.expected()));
    }

    @Test
    void decidesAlikeInHeadersQueriesAndPaths() {
        assertThat(DEFAULT.header("x-shop-key", KEY, secrets)).isEqualTo("***");
        assertThat(DEFAULT.header("x-shop-key", "north", secrets)).isEqualTo("north");
        assertThat(DEFAULT.header("x-api-key-id", "key-17", secrets)).isEqualTo("key-17");
        assertThat(DEFAULT.header("x-forwarded-authorization", "Custom letmein", secrets))
                .isEqualTo("***");
        assertThat(DEFAULT.query("pageToken=" + KEY + "&key=" + KEY + "&with_token=true", secrets))
                .isEqualTo("pageToken=" + KEY + "&key=***&with_token=true");
        assertThat(DEFAULT.path("/a/key-17/" + KEY, "/a/{apiKeyId}/{key}", secrets))
                .isEqualTo("/a/key-17/***");
        assertThat(DEFAULT.path("/bot7000000001:AA" + KEY + "/getMe", null, secrets))
                .isEqualTo("/bot7000000001:***/getMe");
    }

    @Test
    void hidesANameWithTooManyTermsToReadItsGrammar() {
        assertThat(DEFAULT.hides("token_".repeat(20_000) + "type")).isTrue();
    }
}

package dev.counterfoil.internal.mask;

import static dev.counterfoil.internal.mask.MaskedBody.DEFAULT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import dev.counterfoil.internal.mask.formats.BodyState;
import dev.counterfoil.internal.mask.formats.RawBody;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DocumentPropertiesTest {

    @Provide
    Arbitrary<GeneratedBody> documents() {
        return GeneratedBody.any();
    }

    @Provide
    Arbitrary<GeneratedBody> json() {
        return GeneratedBody.json();
    }

    @Provide
    Arbitrary<List<String>> fragments() {
        return Arbitraries.of(
                        "{",
                        "}",
                        "[",
                        "]",
                        "\"",
                        "'",
                        ":",
                        "=",
                        ",",
                        "&",
                        ";",
                        " ",
                        "\n",
                        "\\",
                        "<",
                        ">",
                        "</",
                        "/",
                        "pin",
                        "name",
                        "value",
                        "code",
                        "a",
                        "ø",
                        "%22",
                        "%",
                        "&lt;",
                        "\\u00",
                        "://",
                        "@",
                        "eyJ",
                        ".",
                        "Bearer ",
                        "Basic ",
                        "4111111111111111",
                        "<![CDATA[",
                        "<!--",
                        "-----BEGIN PRIVATE KEY",
                        "$",
                        "$2b$",
                        "{SSHA}",
                        "ghp_",
                        MaskedBody.KEY,
                        "/hooks/",
                        "password ",
                        "identified by ",
                        "values (",
                        ")",
                        "：",
                        "**",
                        "|",
                        "<b>",
                        "token",
                        "kind",
                        "Secret",
                        "data",
                        "DE07 ",
                        "+49",
                        "1.1.1.1",
                        "::")
                .list()
                .ofMaxSize(16);
    }

    @Property(seed = "1", tries = 500)
    void hidesEverySecretAndChangesNothingElse(@ForAll("documents") GeneratedBody document) {
        assertThat(MaskedBody.body(document.type(), document.text())).isEqualTo(document.masked());
    }

    @Property(seed = "2", tries = 200)
    void showsNoSecretAndOnlyWholeCharactersWhereverItIsCut(@ForAll("documents") GeneratedBody document) {
        byte[] bytes = document.text().getBytes(UTF_8);
        for (int length = 0; length < bytes.length; length++) {
            MaskedBody cut =
                    MaskedBody.of(DEFAULT, new RawBody(bytes, length, true, document.type(), null, MaskedBody.LIMIT));

            assertThat(cut.state()).isEqualTo(BodyState.TRUNCATED);
            assertThat(cut.text()).doesNotContain(GeneratedBody.MARK, "\uFFFD");
            int hidden = cut.text().indexOf('*');
            assertThat(document.text())
                    .startsWith(hidden < 0 ? cut.text() : cut.text().substring(0, hidden));
        }
    }

    @Property(seed = "3", tries = 100)
    void showsNoSecretWhereverTextIsCut(@ForAll("documents") GeneratedBody document) {
        String text = document.type().startsWith("multipart") ? "" : "got " + document.text();
        for (int length = 0; length <= text.length(); length++) {
            assertThat(DEFAULT.text(text, length, new KnownSecrets())).doesNotContain(GeneratedBody.MARK);
        }
    }

    @Property(seed = "4", tries = 200)
    void showsNoSecretInJsonThatIsBrokenBeforeIt(
            @ForAll("json") GeneratedBody document, @ForAll("fragments") List<String> noise) {
        String broken = "{\"a\":" + String.join("", noise) + "?,\n" + document.text();

        assertThat(MaskedBody.body(MaskedBody.JSON, broken)).doesNotContain(GeneratedBody.MARK);
    }

    @Property(seed = "5", tries = 1000)
    void keepsItsPromisesOnAnyInput(@ForAll("fragments") List<String> fragments) {
        Invariants.check(String.join("", fragments).getBytes(UTF_8));
    }
}

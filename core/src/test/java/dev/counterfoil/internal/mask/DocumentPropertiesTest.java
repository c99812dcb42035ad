package dev.counterfoil.internal.mask;

import static dev.counterfoil.internal.mask.Masking.DEFAULT;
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
    Arbitrary<Document> documents() {
        return Document.any();
    }

    @Provide
    Arbitrary<Document> json() {
        return Document.json();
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
                        "$")
                .list()
                .ofMaxSize(16);
    }

    @Property(seed = "1", tries = 500)
    void hidesEverySecretAndChangesNothingElse(@ForAll("documents") Document document) {
        assertThat(Masking.body(document.type(), document.text())).isEqualTo(document.masked());
    }

    @Property(seed = "2", tries = 200)
    void showsNoSecretAndOnlyWholeCharactersWhereverItIsCut(@ForAll("documents") Document document) {
        byte[] bytes = document.text().getBytes(UTF_8);
        for (int length = 0; length < bytes.length; length++) {
            Masking cut = Masking.of(DEFAULT, new RawBody(bytes, length, true, document.type(), null, Masking.LIMIT));

            assertThat(cut.state()).isEqualTo(BodyState.TRUNCATED);
            assertThat(cut.text()).doesNotContain(Document.MARK, "\uFFFD");
            int hidden = cut.text().indexOf('*');
            assertThat(document.text())
                    .startsWith(hidden < 0 ? cut.text() : cut.text().substring(0, hidden));
        }
    }

    @Property(seed = "3", tries = 100)
    void showsNoSecretWhereverTextIsCut(@ForAll("documents") Document document) {
        String text = document.type().startsWith("multipart") ? "" : "got " + document.text();
        for (int length = 0; length <= text.length(); length++) {
            assertThat(DEFAULT.text(text, length, new KnownSecrets())).doesNotContain(Document.MARK);
        }
    }

    @Property(seed = "4", tries = 200)
    void showsNoSecretInJsonThatIsBrokenBeforeIt(
            @ForAll("json") Document document, @ForAll("fragments") List<String> noise) {
        String broken = "{\"a\":" + String.join("", noise) + "?,\n" + document.text();

        assertThat(Masking.body(Masking.JSON, broken)).doesNotContain(Document.MARK);
    }

    @Property(seed = "5", tries = 1000)
    void keepsItsPromisesOnAnyInput(@ForAll("fragments") List<String> fragments) {
        Invariants.check(String.join("", fragments).getBytes(UTF_8));
    }
}

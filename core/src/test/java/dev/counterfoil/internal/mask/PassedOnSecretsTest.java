package dev.counterfoil.internal.mask;

import static dev.counterfoil.internal.mask.MaskedBody.DEFAULT;
import static dev.counterfoil.internal.mask.MaskedBody.JSON;
import static dev.counterfoil.internal.mask.MaskedBody.SECRET;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.json.Bytes;
import dev.counterfoil.internal.mask.echoes.KnownSecrets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassedOnSecretsTest {
    private final KnownSecrets secrets = new KnownSecrets();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Xk29plum  | {"typed":"a«Xk29plum»b","«Xk29plum»":1}
            password  | {"password":"***","typed":"«password»","note":"passwords"}
            : 1E400,  | {"a" : «1E400→"***"», "b":1}
            rue,null  | [«true→"***"»,«null→"***"»,false]
            4821, 7733 | {"a":[«14821→"***"», «7733→"***"»],"b":4821}
            password  | <password a="«password»" b=«password»>«password»<![CDATA[<b «password»]]></password>
            733133    | {"typed":«733133→"***"»,"id":97331330,"sum":«733133.5→"***"»}
            nXk29plum | {"a":"\\nXk29plum"}
            a"b/Xk29  | {"a":"«a\\"b\\/Xk29»","b":"/a?p=«a%22b%2FXk29»"}
            Xk29plum  | [INFO] typed «Xk29plum»
            Xk29plum  | typed=«Xk29plum»&a=1
            """)
    void leavesTheStructureAroundAnEcho(String secret, String marked) {
        MarkedExample example = new MarkedExample("", marked);
        Bytes body = new Bytes(16);
        body.append(example.input());
        secrets.add(secret);

        secrets.passedOn().removeFromBody(body, false);

        assertThat(body).hasToString(example.expected());
    }

    @Test
    void hidesTheStartOfASecretOnlyWhereTheTextIsCut() {
        secrets.add(SECRET);

        assertThat(secrets.passedOn().remove("a Xk29p", false)).isEqualTo("a Xk29p");
        assertThat(secrets.passedOn().remove("a Xk29p", true)).isEqualTo("a ***");
        assertThat(secrets.passedOn()
                        .removeFromSnapshot("[\"Xk29p\",\"Xk29p<cut: 3 more characters>\"]".getBytes(UTF_8)))
                .asString(UTF_8)
                .isEqualTo("[\"Xk29p\",\"***<cut: 3 more characters>\"]");
    }

    @Test
    void passesOnTheCredentialOfAHeaderButNoOrdinaryWord() {
        DEFAULT.header("authorization", "Basic a2ltOlhrMjlwbHVt", secrets);
        DEFAULT.header("cookie", "language=english; session=8Nc4Lm2Vd6", secrets);
        secrets.addAll(MaskedBody.of(DEFAULT, JSON, "{\"passphrase\":\"orange teapot\",\"ssn\":{\"a\":\"active\"}}")
                .echoes());
        secrets.addAll(MaskedBody.of(MaskedBody.masker("allowed-fields", "id"), JSON, "{\"ref\":\"order-17\"}")
                .echoes());

        assertThat(secrets.passedOn()
                        .remove("Xk29plum 8Nc4Lm2Vd6 orange teapot: english orange active order-17", false))
                .isEqualTo("*** *** ***: english orange active order-17");
    }

    @Test
    void keepsPassingOnWhatItHoldsOnceItIsFull() {
        secrets.add(SECRET);
        IntStream.range(0, 20_000).forEach(k -> secrets.add("secret-" + k));

        assertThat(secrets.passedOn().remove("Oslo " + SECRET, false)).isEqualTo("Oslo ***");
    }
}

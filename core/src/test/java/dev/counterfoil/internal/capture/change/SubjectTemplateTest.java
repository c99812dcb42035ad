package dev.counterfoil.internal.capture.change;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.record.Template;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the reading of an id without parsing against the general template, which parses it. */
class SubjectTemplateTest {
    private static final List<String> ID = List.of("id");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"id\":17}",
                "{\"id\":-1.50}",
                "{\"id\":true}",
                "{\"id\":null}",
                "{\"id\":\"\"}",
                "{\"id\":\"Zoë}\"}",
                "{\"id\":\"***\"}",
                "{\"id\":\"a\\\"b\\n\"}",
                "{\"id\":\"a\",\"more\":\"b\"}",
                "{\"id\":[1,2]}",
                "{\"id\":{\"a\":1,\"b\":\"x\"}}",
                "{\"id2\":17}",
                "{\"no\":17}",
                "{}",
                "\"<failed>\""
            })
    void givesWhatTheGeneralTemplateGives(String object) {
        byte[] json = object.getBytes(UTF_8);
        for (String text : List.of("customer/${id}", "${ id }", "}$/${id}/}", "${id}/${id}", "${id.a}", "all")) {
            assertThat(new SubjectTemplate(text, ID).render(new Identity(ID, json)))
                    .as(text)
                    .isEqualTo(Template.ofProperties(text, ID).renderEach(json, null));
        }
    }
}

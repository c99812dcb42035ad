package dev.counterfoil.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MaskTest {
    @TempDir
    Path directory;

    @Test
    void printsWhatTheManualShows() throws IOException {
        List<String> example = Files.readAllLines(Path.of("../docs/guides/hiding.md")).stream()
                .dropWhile(line -> !line.startsWith("$ echo '"))
                .takeWhile(line -> !line.startsWith("```"))
                .toList();

        Run run = Run.on(List.of(example.get(0).split("'", -1)[1]), "mask", "--explain");

        assertThat(run.status()).isZero();
        assertThat(run.out() + run.err()).isEqualTo(Run.text(example.subList(1, example.size())));
    }

    @Test
    void explainsEachRuleWithItsPlaceAndSettingAndWithoutTheSecret() throws IOException {
        Path config = Run.file(
                directory.resolve("app.properties"),
                "\uFEFFcounterfoil.mask.keys=løn",
                "counterfoil.mask.paths=$.note",
                "counterfoil.mask.patterns=EMP-\\\\d+",
                "counterfoil.mask.personal-data=email");
        Path body = Run.file(
                directory.resolve("body.json"),
                "{\"typed\":\"Xk29plum\",\"løn\":1,",
                "\"note\":2,\"a\":\"EMP-3 kim@b.example\",",
                "\"b\":{\"name\":\"pin\",\"value\":\"Xk29plum\"},",
                "\"revokeToken\":{\"id\":4,\"old\":\"a\"}}");

        Run run = Run.of("mask", body, "--config", config, "--explain");

        assertThat(run.out()).startsWith("{\"typed\":\"***\",\"løn\":\"***\",\n");
        assertThat(run.err().lines())
                .containsExactly(
                        "1:11 It repeats a value that is hidden elsewhere in the body. It shows once that value does.",
                        "1:22 The name \"løn\" holds \"løn\", which counterfoil.mask.keys lists. To show it, add \"løn\" to counterfoil.mask.exempt-keys.",
                        "2:8 It lies on a hidden path. To show it, change counterfoil.mask.paths.",
                        "2:19 It matches a pattern. To show it, change counterfoil.mask.patterns.",
                        "2:23 It has the shape of an e-mail address. To show it, take its kind out of counterfoil.mask.personal-data.",
                        "3:28 Its label \"pin\" holds \"pin\". To show it, add \"pin\" to counterfoil.mask.exempt-keys.",
                        "4:30 The enclosing name \"revokeToken\" holds \"token\". To show it, add \"revokeToken\" to counterfoil.mask.exempt-keys.");
    }

    @Test
    void explainsAGraphQlVariable() {
        Run run = Run.on(
                List.of("{\"query\":\"mutation($p: ID) { a(pin: $p) }\",\"variables\":{\"p\":1}}"),
                "mask",
                "--explain");

        assertThat(run.err()).startsWith("1:61 The query passes the variable \"p\" as a secret.");
    }

    @Test
    void usesTheContentTypeAndTheLimitOfABody() throws IOException {
        Path config = Run.file(
                directory.resolve("app.properties"), "counterfoil.body.max-bytes=12", "counterfoil.mask.key=a");

        Run run = Run.on(
                List.of("pin", "7331", "7332", "7333"), "mask", "--content-type", "text/csv", "--config", config);

        assertThat(run.out()).isEqualTo("pin\n***\n***");
        assertThat(run.err()).contains("cut at 12 bytes", "Unknown key counterfoil.mask.key ");
    }

    @Test
    void saysWhenNothingWouldBeRecorded() {
        Run run = Run.fed(new ByteArrayInputStream(new byte[] {1, 2, 0, 3, 4}), "mask");

        assertThat(run)
                .isEqualTo(new Run(Exit.NO, "", "Nothing of this body would be recorded: its state is binary.\n"));
    }

    @Test
    void namesAWrongSettingOrFile() throws IOException {
        Path config = Run.file(directory.resolve("app.properties"), "counterfoil.mask.style=stars");

        assertThat(Run.of("mask", "--config", config))
                .returns(Exit.ERROR, Run::status)
                .extracting(Run::err)
                .asString()
                .contains("app.properties", "counterfoil.mask.style", "last-four");
        assertThat(Run.of("mask", directory).err()).contains(directory + " is a directory");
        assertThat(Run.of("mask", directory.resolve("none")).err()).contains("none: no such file");
    }

    @Test
    void readsSettingsInUtf16AndDoesNotGuessACodePage() throws IOException {
        String setting = "counterfoil.mask.keys=løn";
        Path wide = Files.writeString(directory.resolve("wide"), setting, StandardCharsets.UTF_16);
        Path legacy = Files.writeString(directory.resolve("legacy"), setting, StandardCharsets.ISO_8859_1);
        List<String> body = List.of("{\"løn\":1}");

        assertThat(Run.on(body, "mask", "--config", wide).out()).contains("***");
        assertThat(Run.on(body, "mask", "--config", legacy).err()).contains("counterfoil.mask.keys is not in UTF-8");
    }

    @Test
    void keepsControlCharactersFromATerminal() throws IOException {
        Path body = Run.file(directory.resolve("body.txt"), "a\u001B[2J pin=1");

        assertThat(Run.onTerminal(Map.of(), "mask", body).out()).isEqualTo("a\\u001b[2J pin=***\n");
    }
}

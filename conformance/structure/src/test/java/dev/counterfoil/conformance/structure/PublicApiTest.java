package dev.counterfoil.conformance.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.Project;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs are written against the signatures in api.txt, so a change to them must be a deliberate one. */
class PublicApiTest {

    @Test
    void isWhatIsCheckedIn() throws Exception {
        StringBuilder api = new StringBuilder();
        for (String module : List.of(
                "core",
                "platform",
                "interceptor",
                "jpa",
                "adapters",
                "jaxrs-filters",
                "quarkus/core",
                "quarkus/core-deployment",
                "test")) {
            for (String name : namesOutsideInternal(Project.file(module + "/target/classes"))) {
                api.append(Signatures.of(Class.forName(name)));
            }
        }
        Path actual = Files.writeString(Path.of("target/api.txt"), api);

        assertThat(actual)
                .as("To accept an addition, copy %s over api.txt", actual.toAbsolutePath())
                .hasSameTextualContentAs(Project.file("api.txt"));
    }

    private static List<String> namesOutsideInternal(Path classes) throws IOException {
        try (Stream<Path> files = Files.walk(classes)) {
            return files.map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name ->
                            name.endsWith(".class") && !name.contains(".internal.") && !name.contains("package-info"))
                    .map(name -> name.substring(0, name.length() - ".class".length()))
                    .sorted()
                    .toList();
        }
    }
}

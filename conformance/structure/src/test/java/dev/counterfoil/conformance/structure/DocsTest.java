package dev.counterfoil.conformance.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.Project;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The docs show only code that is compiled and tested, and link only to what exists. */
class DocsTest {
    private static final Pattern JAVA = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");

    @Test
    void takeEveryJavaExampleFromTheSource() throws IOException {
        String sources =
                files(".java").stream().map(file -> squeeze(read(file))).collect(Collectors.joining());
        List<String> examples = files(".md").stream()
                .flatMap(page -> JAVA.matcher(read(page)).results())
                .map(found -> found.group(1))
                .toList();

        assertThat(examples).isNotEmpty().allMatch(example -> sources.contains(squeeze(example)));
    }

    @Test
    void haveNoBrokenLink() throws IOException {
        assertThat(files(".md")).isNotEmpty().allSatisfy(page -> {
            for (MatchResult link : LINK.matcher(read(page).replaceAll("(?s)```.*?```|`[^`\n]*`", ""))
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("%s in %s", link.group(), page).exists();
                if (link.group(2) != null) {
                    assertThat(anchors(target))
                            .as("%s in %s", link.group(), page)
                            .contains(link.group(2));
                }
            }
        });
    }

    private static List<String> anchors(Path page) {
        return read(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9 -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    /** Layout aside, and the {@code static} of an example that is nested in its test. */
    private static String squeeze(String code) {
        return code.replace("static class", "class").replaceAll("\\s", "");
    }

    private static List<Path> files(String suffix) throws IOException {
        Path root = Project.file("");
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(file -> file.toString().endsWith(suffix)
                            && !root.relativize(file).toString().contains("target" + File.separator))
                    .toList();
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

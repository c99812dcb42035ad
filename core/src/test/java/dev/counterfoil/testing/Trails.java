package dev.counterfoil.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.Counterfoil;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

/** Starts trails for tests. */
public final class Trails {
    public static final Duration PATIENCE = Duration.ofMinutes(1);

    private Trails() {}

    /** Returns a builder with settings written as in a properties file. */
    public static Counterfoil.Builder with(String properties) {
        Counterfoil.Builder builder = Counterfoil.builder();
        parse(properties).forEach(builder::set);
        return builder;
    }

    /** Returns the settings that the page of recipes gives under a heading. */
    public static String recipe(String heading) throws IOException {
        String page = Files.readString(Path.of("../docs/guides/recipes.md"));
        assertThat(page).contains("## " + heading + "\n");
        String section = page.split("## " + heading + "\n", -1)[1].split("\n## ", -1)[0];
        return section.split("```properties\n", -1)[1].split("```", -1)[0];
    }

    public static Map<String, String> parse(String properties) {
        Properties parsed = new Properties();
        try {
            parsed.load(new StringReader(properties));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return parsed.stringPropertyNames().stream().collect(Collectors.toMap(name -> name, parsed::getProperty));
    }
}

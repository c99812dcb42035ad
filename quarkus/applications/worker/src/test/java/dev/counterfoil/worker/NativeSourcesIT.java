package dev.counterfoil.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads what Quarkus would hand to {@code native-image}. No image is built. */
class NativeSourcesIT {
    private static final Path SOURCES = Path.of("target/native-sources");

    @Test
    void registersServicesAndTheClassFilesThatNameParameters() throws IOException {
        assertThat(read("META-INF/native-image/resource-config.json"))
                .contains(
                        "META-INF/services/dev.counterfoil.internal.engine.Contributor",
                        "META-INF/services/dev.counterfoil.internal.engine.EngineProvider",
                        "META-INF/services/dev.counterfoil.AuditSink",
                        "dev/counterfoil/worker/Storehouse.class");
    }

    @Test
    void registersProvidersOptionalLibrariesAndAuditedTypesForReflection() throws IOException {
        assertThat(read("META-INF/native-image/reflect-config.json"))
                .contains(
                        "\"dev.counterfoil.platform.internal.PlatformContributor\"",
                        "\"org.eclipse.microprofile.config.Config\"",
                        "\"dev.counterfoil.worker.Storehouse\"",
                        "\"dev.counterfoil.worker.Storehouse$Login\"");
    }

    @Test
    void leavesTheSeedOfIdsAndTheLinkingOfAbsentLibrariesToRunTime() throws IOException {
        assertThat(read("io/quarkus/runner/Feature.class")).contains("dev.counterfoil.internal.record.Ids");
        assertThat(Files.readString(SOURCES.resolve("native-image.args")))
                .contains("-jar")
                .doesNotContain("--link-at-build-time");
    }

    private static String read(String entry) throws IOException {
        try (Stream<Path> files = Files.list(SOURCES);
                FileSystem jar = FileSystems.newFileSystem(
                        files.filter(file -> file.toString().endsWith("-runner.jar"))
                                .findFirst()
                                .orElseThrow())) {
            return new String(Files.readAllBytes(jar.getPath(entry)), UTF_8).replace("\\/", "/");
        }
    }
}

package dev.counterfoil.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarVersionsTest {
    @TempDir
    Path dir;

    @Test
    void acceptsOneVersion() throws IOException {
        try (URLClassLoader loader = loader(jar("core", "0.2.0"), jar("sink-jdbc", "0.2.0"))) {
            assertThatNoException().isThrownBy(() -> JarVersions.requireOne(loader));
        }
    }

    @Test
    void listsTheJarsOfEachVersion() throws IOException {
        try (URLClassLoader loader = loader(jar("core", "0.2.0"), jar("sink-jdbc", "0.1.0"), jar("jpa", "0.2.0"))) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> JarVersions.requireOne(loader))
                    .withMessageContaining(
                            "0.1.0 (counterfoil-sink-jdbc) and 0.2.0 (counterfoil-core, counterfoil-jpa)")
                    .withMessageContaining("counterfoil-bom");
        }
    }

    @Test
    void noticesAStaleCopyBehindTheCurrentJar() throws IOException {
        try (URLClassLoader loader = loader(jar("core", "0.2.0"), jar("core", "0.1.0"))) {
            assertThatIllegalStateException().isThrownBy(() -> JarVersions.requireOne(loader));
        }
    }

    /** Initialising {@code Settings} is all that the CDI extension of 0.1.0 can still do in this core. */
    @Test
    void namesTheFirstReleasesInterceptorBeforeThatMissesAClass() throws IOException {
        URL core = Settings.class.getProtectionDomain().getCodeSource().getLocation();
        try (URLClassLoader loader = loader(core, jar("core", "0.2.0"), jar("interceptor", "0.1.0"))) {
            assertThatExceptionOfType(ExceptionInInitializerError.class)
                    .isThrownBy(() -> Class.forName("dev.counterfoil.internal.config.Settings", true, loader))
                    .havingCause()
                    .withMessageContaining("0.1.0 (counterfoil-interceptor) and 0.2.0 (counterfoil-core)");
        }
    }

    @Test
    void knowsEveryJarOfTheBom() throws IOException {
        assertThat(Pattern.compile("<artifactId>(counterfoil-(?!bom).*)</artifactId>")
                        .matcher(Files.readString(Path.of("../bom/pom.xml")))
                        .results()
                        .map(found -> found.group(1)))
                .containsExactlyInAnyOrderElementsOf(JarVersions.ARTIFACTS);
    }

    private URL jar(String name, String version) throws IOException {
        Path root = dir.resolve(name + "-" + version);
        Path folder = Files.createDirectories(root.resolve("META-INF/maven/dev.counterfoil/counterfoil-" + name));
        Files.writeString(folder.resolve("pom.properties"), "version=" + version);
        return root.toUri().toURL();
    }

    private static URLClassLoader loader(URL... jars) {
        return new URLClassLoader(jars, null);
    }
}

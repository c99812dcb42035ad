package dev.counterfoil.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigFilesTest {
    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "ISO-8859-1, false"})
    void givesTheFileOfMicroProfileConfigItsSayWithoutAnImplementation(
            Charset charset, boolean marked, @TempDir Path dir) throws IOException {
        Files.writeString(
                Files.createDirectory(dir.resolve("META-INF")).resolve("microprofile-config.properties"),
                (marked ? "\uFEFF" : "") + "counterfoil.mask.keys=hatSize,størrelse\n",
                charset);
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();

        try (URLClassLoader application =
                new URLClassLoader(new URL[] {dir.toUri().toURL()}, before)) {
            thread.setContextClassLoader(application);
            assertThat(EngineBuilder.discoverSettings().value("counterfoil.mask.keys"))
                    .contains("hatSize,størrelse");
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}

package dev.counterfoil.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigFilesTest {
    @Test
    void givesTheFileOfMicroProfileConfigItsSayWithoutAnImplementation(@TempDir Path dir) throws IOException {
        Files.writeString(
                Files.createDirectory(dir.resolve("META-INF")).resolve("microprofile-config.properties"),
                "counterfoil.mask.keys=hatSize,størrelse\n");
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

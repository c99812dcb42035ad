package dev.counterfoil.worker;

import static dev.counterfoil.harness.JournalView.having;
import static dev.counterfoil.harness.QuarkusApplication.SECRET;
import static dev.counterfoil.harness.QuarkusApplication.fields;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An application with no HTTP gains none from the core extension. */
class WorkerIT {

    @Test
    void recordsItsCallsAndOpensNoPort() throws Exception {
        Path dir = Project.emptyDirectory(Path.of("target/worker"));
        Process worker = new ProcessBuilder(
                        Project.java(), "-Ddepot.password=" + SECRET, "-jar", "../quarkus-app/quarkus-run.jar")
                .directory(dir.toFile())
                .redirectErrorStream(true)
                .start();

        String log = new String(worker.getInputStream().readAllBytes(), UTF_8);

        assertThat(worker.waitFor()).as(log).isZero();
        assertThat(log).contains("Installed features: [cdi, counterfoil]").doesNotContain("Listening", "WARN");
        assertThat(new JournalView(dir.resolve("journal")).find(having("event.action", "Storehouse.connect")))
                .map(call -> fields(call, "counterfoil.arguments.login", "counterfoil.depth"))
                .containsExactly(List.of("{\"host\":\"depot\",\"password\":\"***\"}", "1"));
    }

    @Test
    void gainsNoNetworkLibrary() throws Exception {
        try (Stream<Path> jars = Files.list(Path.of("target/quarkus-app/lib/main"))) {
            assertThat(jars.map(jar -> jar.getFileName().toString()))
                    .anyMatch(name -> name.contains("counterfoil-quarkus-core"))
                    .noneMatch(name -> name.matches(".*(vertx|netty|resteasy|undertow).*"));
        }
    }
}

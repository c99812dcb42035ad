package dev.counterfoil.conformance.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a stack that has no adapter, one warning at start-up says what will be missed. */
@Tag("servers")
class UnsupportedStacksIT {
    @ParameterizedTest
    @CsvSource({
        "dropwizard, JERSEY, Requests that do not reach Jersey",
        "cxf, TOMCAT, Apache CXF does not load it.*OpenWebBeans runs no build compatible extension"
    })
    void warnsOnce(String module, Platform launch, String warning) throws Exception {
        Path dir = Project.emptyDirectory(Path.of("target", module));
        Path application = Project.file("conformance/servers/" + module + "/target/server.jar");

        try (Server server = Server.start(launch, application, dir, List.of("-XX:TieredStopAtLevel=1"), Map.of())) {
            assertThat(server.awaitReady().log())
                    .containsOnlyOnce("Counterfoil does not fully support")
                    .containsPattern(warning);
        }
    }
}

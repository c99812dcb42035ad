package dev.counterfoil.conformance.suite;

import static dev.counterfoil.harness.JournalView.ends;
import static dev.counterfoil.harness.JournalView.having;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Redeploys on a running Payara, which reloads an unpacked application when its {@code .reload} file is touched. */
class RedeployIT {
    private static final String ENGINE = "dev.counterfoil.internal.engine.Engine";
    private static final int REDEPLOYMENTS = 3;
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Test
    void leavesNoThreadOrClassLoaderBehindAndContinuesTheJournal() throws Exception {
        Path dir = Project.emptyDirectory(Path.of("target/redeploy"));
        Path application = unpack(Project.file("conformance/payara/target/server.war"), dir.resolve("server"));
        // Soft references are the caches of the JDK and of Payara, and no leak.
        List<String> options = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:SoftRefLRUPolicyMSPerMB=0");
        Map<String, String> settings = Map.of("otel.sdk.disabled", "true");
        JournalView journal = new JournalView(dir.resolve("journal"));

        try (Server server = Server.start(Platform.PAYARA, application, dir, options, settings)
                .awaitReady()) {
            for (int deployment = 1; deployment <= REDEPLOYMENTS; deployment++) {
                use(server, journal);
                Files.writeString(application.resolve(".reload"), "");
                int deployed = deployment + 1;
                await().atMost(PATIENCE)
                        .until(() -> count(server.log(), "server was successfully deployed") == deployed);
            }
            use(server, journal);

            assertThat(count(server.diagnose("Thread.print"), "\"counterfoil-writer\""))
                    .isOne();
            await().atMost(PATIENCE).untilAsserted(() -> {
                server.diagnose("GC.run");
                // One line for each class loader. Payara starts its own log thread within the first deployment, and
                // that keeps the first loader for good; so there is that one and the current one.
                assertThat(count(server.diagnose("VM.class_hierarchy " + ENGINE), ENGINE))
                        .isBetween(1L, 2L);
                assertThat(server.diagnose("GC.class_histogram").lines().filter(line -> line.endsWith(ENGINE)))
                        .as("classes with instances")
                        .hasSize(1);
            });
        }

        assertThat(journal.find(having("event.action", "counterfoil.stop"))).hasSize(REDEPLOYMENTS + 1);
    }

    private void use(Server server, JournalView journal) throws Exception {
        for (int i = 0; i < 10; i++) {
            Request request = Request.get("/calls/pay?payee=grocer");
            assertThat(client.send(request.to(server), BodyHandlers.ofString()).body())
                    .isEqualTo("6");
            journal.await(ends("http", request.id));
        }
    }

    private static long count(String text, String part) {
        return text.lines().filter(line -> line.contains(part)).count();
    }

    private static Path unpack(Path war, Path target) throws IOException {
        try (FileSystem archive = FileSystems.newFileSystem(war);
                Stream<Path> entries = Files.walk(archive.getPath("/"))) {
            for (Path entry : entries.toList()) {
                Files.copy(entry, target.resolve(entry.toString().substring(1)));
            }
        }
        return target;
    }
}

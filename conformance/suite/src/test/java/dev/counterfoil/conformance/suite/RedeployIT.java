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
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Redeploys on a running Payara, which reloads an unpacked application when its {@code .reload} file is touched. */
class RedeployIT {
    private static final String ENGINE = "dev.counterfoil.internal.engine.Engine";
    private static final String RELOAD = ".reload";
    private static final String DEPLOYED = "server was successfully deployed";
    private static final int DEPLOYMENTS = 4;
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Test
    void leavesNoThreadOrClassLoaderBehindAndContinuesTheJournal() throws Exception {
        Path dir = Project.emptyDirectory(Path.of("target/redeploy"));
        // Payara starts its web container within the first deployment, and a thread of that container can keep this
        // deployment's class loader for good. So the first application is an empty one.
        Path application = dir.resolve("server");
        Files.createDirectories(application.resolve("WEB-INF"));
        Files.createFile(application.resolve(RELOAD));
        // Soft references are the caches of the JDK and of Payara, and no leak.
        List<String> options = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:SoftRefLRUPolicyMSPerMB=0");
        Map<String, String> settings = Map.of("otel.sdk.disabled", "true");
        JournalView journal = new JournalView(dir.resolve("journal"));

        try (Server server = Server.start(Platform.PAYARA, application, dir, options, settings)
                .awaitReady()) {
            unpack(Project.file("conformance/payara/target/server.war"), application);
            for (int i = 0; i < DEPLOYMENTS; i++) {
                reload(server, application);
                use(server, journal);
            }

            assertThat(count(server.diagnose("Thread.print"), "\"counterfoil-writer\""))
                    .isOne();
            await().atMost(PATIENCE).untilAsserted(() -> {
                server.diagnose("GC.run");
                assertThat(count(server.diagnose("VM.class_hierarchy " + ENGINE), ENGINE))
                        .as("class loaders")
                        .isOne();
            });
        }

        assertThat(journal.find(having("event.action", "counterfoil.stop"))).hasSize(DEPLOYMENTS);
    }

    /**
     * Payara ignores a touch from before it began to watch the application, which it does a moment after reporting the
     * deployment. So this keeps touching, and dates each touch before its look at the log: none causes a second reload.
     */
    private static void reload(Server server, Path application) {
        long before = count(server.log(), DEPLOYED);
        await().atMost(PATIENCE).untilAsserted(() -> {
            FileTime now = FileTime.from(Instant.now());
            String log = server.log();
            if (count(log, DEPLOYED) == before) {
                Files.setLastModifiedTime(application.resolve(RELOAD), now);
            }
            assertThat(count(log, DEPLOYED)).as("deployments in %s", log).isEqualTo(before + 1);
        });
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

    private static void unpack(Path war, Path target) throws IOException {
        try (FileSystem archive = FileSystems.newFileSystem(war);
                Stream<Path> entries = Files.walk(archive.getPath("/"))) {
            for (Path entry : entries.toList()) {
                Path copy = target.resolve(entry.toString().substring(1));
                if (!Files.isDirectory(copy)) {
                    Files.copy(entry, copy);
                }
            }
        }
    }
}

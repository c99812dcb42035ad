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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A redeployment on a running server leaves no thread or class loader behind, and continues the journal. */
class RedeployIT {
    private static final String ENGINE = "dev.counterfoil.internal.engine.Engine";
    private static final Path WAR = Project.file("conformance/payara/target/server.war");
    private static final int REDEPLOYMENTS = 3;
    private static final Duration MAX_WAIT = Duration.ofMinutes(3);

    /** Soft references are the caches of the JDK and of the servers, and no leak. */
    private static final List<String> OPTIONS =
            List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:SoftRefLRUPolicyMSPerMB=0");

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** Makes a server deploy the application anew, and waits until it has. */
    private interface Redeployment {
        void run() throws IOException;
    }

    @Test
    void onPayara() throws Exception {
        Path dir = Project.emptyDirectory(Path.of("target/redeploy-payara"));
        // Payara starts its web container within the first deployment, and a thread of that container can keep this
        // deployment's class loader for good. So the first application is an empty one.
        Path application = dir.resolve("server");
        Files.createDirectories(application.resolve("WEB-INF"));
        Path marker = Files.createFile(application.resolve(".reload"));

        try (Server server = start(Platform.PAYARA, application, dir)) {
            unpack(WAR, application);
            touchUntilDeployed(server, marker);
            check(server, dir, () -> touchUntilDeployed(server, marker));
        }
    }

    @Test
    @Tag("servers")
    void onWildFly() throws Exception {
        Path dir = Project.emptyDirectory(Path.of("target/redeploy-wildfly"));
        try (Server server = start(Platform.WILDFLY, WAR, dir)) {
            check(
                    server,
                    dir,
                    until(
                            server,
                            "WFLYSRV0016",
                            () -> Files.createFile(dir.resolve("standalone/deployments/ROOT.war.dodeploy"))));
        }
    }

    @Test
    @Tag("servers")
    void onLiberty() throws Exception {
        Path dir = Project.emptyDirectory(Path.of("target/redeploy-liberty"));
        Path deployed = dir.resolve("usr/servers/conformance/apps/server.war");
        try (Server server = start(Platform.LIBERTY, WAR, dir)) {
            check(
                    server,
                    dir,
                    until(
                            server,
                            "CWWKZ0003I",
                            () -> Files.setLastModifiedTime(deployed, FileTime.from(Instant.now()))));
        }
    }

    @Test
    @Tag("servers")
    void onTomcat() throws Exception {
        Path dir = Project.emptyDirectory(Path.of("target/redeploy-tomcat"));
        try (Server server = start(
                Platform.TOMCAT_WITH_WAR, Project.file("conformance/servers/tomcat-war/target/server.war"), dir)) {
            check(server, dir, until(server, "Tomcat has reloaded", () -> Files.createFile(dir.resolve("reload"))));
        }
    }

    private void check(Server server, Path dir, Redeployment redeployment) throws Exception {
        JournalView journal = new JournalView(dir.resolve("journal"));
        use(server, journal);
        for (int i = 0; i < REDEPLOYMENTS; i++) {
            redeployment.run();
            use(server, journal);
        }

        assertThat(count(server.diagnose("Thread.print"), "\"counterfoil-writer\""))
                .isOne();
        await().atMost(MAX_WAIT).untilAsserted(() -> {
            server.diagnose("GC.run");
            assertThat(count(server.diagnose("VM.class_hierarchy " + ENGINE), ENGINE))
                    .as("class loaders")
                    .isOne();
        });
        server.close();
        assertThat(journal.find(having("event.action", "counterfoil.stop"))).hasSize(1 + REDEPLOYMENTS);
    }

    private static Server start(Platform platform, Path application, Path dir) throws Exception {
        return Server.start(platform, application, dir, OPTIONS, Map.of("otel.sdk.disabled", "true"))
                .awaitReady();
    }

    private static Redeployment until(Server server, String line, Redeployment trigger) {
        return () -> {
            long before = count(server.log(), line);
            trigger.run();
            await().atMost(MAX_WAIT)
                    .untilAsserted(() -> assertThat(count(server.log(), line))
                            .as(server.log())
                            .isGreaterThan(before));
        };
    }

    /**
     * Payara ignores a touch from before it began to watch the application, which it does a moment after reporting the
     * deployment. So this keeps touching, and dates each touch before its look at the log: none causes a second reload.
     */
    private static void touchUntilDeployed(Server server, Path marker) {
        String deployed = "server was successfully deployed";
        long before = count(server.log(), deployed);
        await().atMost(MAX_WAIT).untilAsserted(() -> {
            FileTime now = FileTime.from(Instant.now());
            String log = server.log();
            if (count(log, deployed) == before) {
                Files.setLastModifiedTime(marker, now);
            }
            assertThat(count(log, deployed)).as("deployments in %s", log).isEqualTo(before + 1);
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

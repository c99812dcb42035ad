package dev.counterfoil.benchmarks.load;

import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A conformance server, set up for load: a journal and nothing else, and no tracing. */
record Target(Server server, Path journal) implements AutoCloseable {

    static Target start(Platform platform, String mode) throws IOException, InterruptedException {
        Path application = Project.file(
                platform == Platform.PAYARA
                        ? "conformance/payara/target/server.war"
                        : "conformance/quarkus/target/quarkus-app/quarkus-run.jar");
        Path dir = Project.emptyDirectory(
                Project.file("benchmarks/target/" + platform.name().toLowerCase(Locale.ROOT) + "-" + mode));
        Map<String, String> settings = Map.of(
                "counterfoil.enabled", Boolean.toString(!mode.equals("off")),
                "counterfoil.delivery", mode.equals("durable") ? "durable" : "async",
                "counterfoil.sinks", "journal",
                "otel.sdk.disabled", "true",
                "quarkus.otel.sdk.disabled", "true");
        Server server =
                Server.start(platform, application, dir, List.of("-Xms512m", "-Xmx512m", "-XX:+UseG1GC"), settings);
        return new Target(server.awaitReady(), dir.resolve("journal"));
    }

    /** Stops the server, counts the exchanges that have an end record, and deletes the journal. */
    long stopAndCount() throws IOException {
        server.close();
        if (!Files.exists(journal)) {
            return 0;
        }
        long records = 0;
        try (Stream<Path> files = Files.list(journal)) {
            for (Path segment :
                    files.filter(file -> file.toString().endsWith(".jsonl")).toList()) {
                try (Stream<String> lines = Files.lines(segment)) {
                    records += lines.filter(line -> line.contains("\"kind\":\"http\",\"request_body\""))
                            .count();
                }
            }
        }
        Project.emptyDirectory(journal);
        return records;
    }

    @Override
    public void close() {
        server.close();
    }
}

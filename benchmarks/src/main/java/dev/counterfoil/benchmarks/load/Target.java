package dev.counterfoil.benchmarks.load;

import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Project;
import dev.counterfoil.harness.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A server that is set up for load: no tracing, and a journal as its only sink unless the settings name another. */
record Target(Server server, Path journal) implements AutoCloseable {
    static Target start(String name, Platform platform, String application, Map<String, String> more)
            throws IOException, InterruptedException {
        Path dir = Project.emptyDirectory(Project.file("benchmarks/target/" + name));
        Path journal = dir.resolve("journal");
        Map<String, String> settings = new HashMap<>(Map.of(
                "counterfoil.sinks", "journal",
                "counterfoil.journal.dir", journal.toString(),
                "otel.sdk.disabled", "true",
                "quarkus.otel.sdk.disabled", "true"));
        settings.putAll(more);
        List<String> options = List.of("-Xms512m", "-Xmx512m", "-XX:+UseG1GC");
        return new Target(
                Server.start(platform, Project.file(application), dir, options, settings)
                        .awaitReady(),
                journal);
    }

    /** Tells whether a line is the record of an exchange's end. */
    static boolean endsAnExchange(String line) {
        return line.contains("\"kind\":\"http\"") && !line.contains("\"phase\":\"start\"");
    }

    /** Counts some lines of the journal, once the server has stopped. */
    long count(Predicate<String> wanted) throws IOException {
        if (!Files.exists(journal)) {
            return 0;
        }
        long records = 0;
        try (Stream<Path> files = Files.list(journal)) {
            for (Path segment :
                    files.filter(file -> file.toString().endsWith(".jsonl")).toList()) {
                try (Stream<String> lines = Files.lines(segment)) {
                    records += lines.filter(wanted).count();
                }
            }
        }
        return records;
    }

    /** Stops the server and deletes its journal, which may have gigabytes. */
    @Override
    public void close() throws IOException {
        server.close();
        Project.emptyDirectory(journal);
    }
}

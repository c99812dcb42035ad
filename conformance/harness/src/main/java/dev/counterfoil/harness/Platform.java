package dev.counterfoil.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;

/** How each runtime is started so that it listens on loopback only and calls nobody. */
public enum Platform {
    JERSEY("Jersey is ready"),
    QUARKUS("Listening on: "),
    PAYARA("ready in ");

    final String readyLine;

    Platform(String readyLine) {
        this.readyLine = readyLine;
    }

    /** Returns what follows the JVM's own options on the command line. */
    List<String> arguments(Path application, int port, Path workDir) throws IOException {
        return switch (this) {
            case JERSEY -> List.of("-jar", application.toString(), Integer.toString(port));
            case QUARKUS ->
                List.of("-Dquarkus.http.host=127.0.0.1", "-Dquarkus.http.port=" + port, "-jar", application.toString());
            case PAYARA -> payara(application, port, workDir);
        };
    }

    private static List<String> payara(Path war, int port, Path workDir) throws IOException {
        Path server = Project.file("conformance/harness/target/payara-micro.jar");
        Path temporary = Project.emptyDirectory(workDir.resolve("tmp"));
        return List.of(
                "-Djava.io.tmpdir=" + temporary,
                "-jar",
                server.toString(),
                "--nohazelcast",
                "--nocluster",
                "--disablephonehome",
                "--nologo",
                "--domainconfig",
                loopbackDomain(server, port, workDir).toString(),
                "--contextroot",
                "/",
                "--deploy",
                war.toString());
    }

    /** Payara Micro has no flag for the address, so its own configuration is given one. */
    private static Path loopbackDomain(Path server, int port, Path workDir) throws IOException {
        try (ZipFile jar = new ZipFile(server.toFile());
                InputStream original = jar.getInputStream(jar.getEntry("MICRO-INF/domain/domain.xml"))) {
            String xml = new String(original.readAllBytes(), UTF_8)
                    .replace("<network-listener ", "<network-listener address=\"127.0.0.1\" ")
                    .replace("port=\"8080\"", "port=\"" + port + "\"");
            return Files.writeString(workDir.resolve("domain.xml"), xml);
        }
    }
}

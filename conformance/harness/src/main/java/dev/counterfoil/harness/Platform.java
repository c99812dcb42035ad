package dev.counterfoil.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;

/** How each runtime is started so that it listens on loopback only and calls nobody. */
public enum Platform {
    JERSEY("Jersey is ready"),
    QUARKUS("Listening on: "),
    PAYARA("ready in ");

    /** The setting that puts requests on virtual threads or, on Payara, whose listeners have none, the managed executor. */
    public static final String VIRTUAL_THREADS = "conformance.virtual";

    private static final String EXECUTOR = "<managed-executor-service ";
    private static final String DATA_GRID = "<hazelcast-config-specific-configuration";

    final String readyLine;

    Platform(String readyLine) {
        this.readyLine = readyLine;
    }

    /** Returns what follows the JVM's own options on the command line. */
    List<String> arguments(Path application, int port, Path workDir, Map<String, String> settings) throws IOException {
        return switch (this) {
            case JERSEY -> List.of("-jar", application.toString(), Integer.toString(port));
            case QUARKUS ->
                List.of("-Dquarkus.http.host=127.0.0.1", "-Dquarkus.http.port=" + port, "-jar", application.toString());
            case PAYARA -> payara(application, port, workDir, Boolean.parseBoolean(settings.get(VIRTUAL_THREADS)));
        };
    }

    private static List<String> payara(Path war, int port, Path workDir, boolean virtual) throws IOException {
        Path server = Project.file("conformance/harness/target/payara-micro.jar");
        Path temporary = Project.emptyDirectory(workDir.resolve("tmp"));
        return List.of(
                "-Djava.io.tmpdir=" + temporary,
                "-jar",
                server.toString(),
                "--nohazelcast", // Not with --nocluster, which makes Payara ignore it and start the data grid.
                "--disablephonehome",
                "--domainconfig",
                loopbackDomain(server, port, workDir, virtual).toString(),
                "--contextroot",
                "/",
                "--deploy",
                war.toString());
    }

    /**
     * Payara Micro has no flag for the address, so its own configuration is given one. The data grid, which listens on
     * every address, is switched off there too, so that no flag can bring it back.
     */
    private static Path loopbackDomain(Path server, int port, Path workDir, boolean virtual) throws IOException {
        try (ZipFile jar = new ZipFile(server.toFile());
                InputStream original = jar.getInputStream(jar.getEntry("MICRO-INF/domain/domain.xml"))) {
            String xml = new String(original.readAllBytes(), UTF_8);
            xml = replace(xml, "<network-listener ", "<network-listener address=\"127.0.0.1\" ");
            xml = replace(xml, "port=\"8080\"", "port=\"" + port + "\"");
            xml = replace(xml, DATA_GRID + " enabled=\"true\"", DATA_GRID + " enabled=\"false\"");
            if (virtual) {
                xml = replace(xml, EXECUTOR, EXECUTOR + "use-virtual-threads=\"true\" ");
            }
            return Files.writeString(workDir.resolve("domain.xml"), xml);
        }
    }

    private static String replace(String xml, String expected, String replacement) {
        if (!xml.contains(expected)) {
            throw new IllegalStateException("Payara is not started, since its domain.xml no longer holds " + expected);
        }
        return xml.replace(expected, replacement);
    }
}

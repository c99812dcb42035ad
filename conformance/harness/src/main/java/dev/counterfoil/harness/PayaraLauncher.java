package dev.counterfoil.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;

/** Starts Payara Micro. */
final class PayaraLauncher implements Launcher {
    private static final String EXECUTOR = "<managed-executor-service ";
    private static final String DATA_GRID = "<hazelcast-config-specific-configuration";

    @Override
    public String readyLine() {
        return "ready in ";
    }

    @Override
    public List<String> failureLines() {
        return List.of("Exception while loading the app");
    }

    @Override
    public List<String> arguments(Path application, int port, Path workDir, Map<String, String> settings)
            throws IOException {
        Path server = Project.file("conformance/harness/target/payara-micro.jar");
        List<String> arguments = new ArrayList<>(List.of(
                "-Djava.io.tmpdir=" + Project.emptyDirectory(workDir.resolve("tmp")),
                "-jar",
                server.toString(),
                "--nohazelcast", // Not with --nocluster, which makes Payara ignore it and start the data grid.
                "--disablephonehome",
                "--domainconfig",
                loopbackDomain(server, port, workDir, settings).toString()));
        arguments.addAll(
                Launcher.warsIn(application).isEmpty()
                        ? List.of("--contextroot", "/", "--deploy", application.toString())
                        : List.of("--deploymentdir", application.toString()));
        return arguments;
    }

    /**
     * Payara Micro has no flag for the address, so its own configuration is given one. The data grid and H2's automatic
     * server, which listen on every address, are switched off there too.
     */
    private static Path loopbackDomain(Path server, int port, Path workDir, Map<String, String> settings)
            throws IOException {
        try (ZipFile jar = new ZipFile(server.toFile());
                InputStream original = jar.getInputStream(jar.getEntry("MICRO-INF/domain/domain.xml"))) {
            String xml = new String(original.readAllBytes(), UTF_8).replace(";AUTO_SERVER=TRUE", "");
            xml = Launcher.replace(xml, "<network-listener ", "<network-listener address=\"127.0.0.1\" ");
            xml = Launcher.replace(xml, "port=\"8080\"", "port=\"" + port + "\"");
            xml = Launcher.replace(xml, DATA_GRID + " enabled=\"true\"", DATA_GRID + " enabled=\"false\"");
            // The most requests on one connection, the last of which would get a reply with another header.
            xml = xml.replaceAll(" max-connections=\"[0-9]+\"", "")
                    .replace("<http ", "<http max-connections=\"1000000\" ");
            if (Users.areWanted(settings)) {
                Path keys = Files.writeString(workDir.resolve("keyfile"), Users.lines(PayaraLauncher::keyOf));
                xml = Launcher.replace(
                        xml,
                        "${com.sun.aas.instanceRoot}/config/keyfile",
                        keys.toAbsolutePath().toString());
            }
            if (Boolean.parseBoolean(settings.get(Platform.VIRTUAL_THREADS))) {
                xml = Launcher.replace(xml, EXECUTOR, EXECUTOR + "use-virtual-threads=\"true\" ");
            }
            return Files.writeString(workDir.resolve("domain.xml"), xml);
        }
    }

    /** Returns a line of the file realm: the salted hash of the password, with the salt behind it. */
    private static String keyOf(String user) {
        String salt = "saltsalt";
        byte[] hash = Users.digest("SHA-1", Users.PASSWORD + salt);
        ByteBuffer key =
                ByteBuffer.allocate(hash.length + salt.length()).put(hash).put(salt.getBytes(UTF_8));
        return user + ";{SSHA}" + Base64.getEncoder().encodeToString(key.array()) + ";" + Users.GROUP;
    }
}

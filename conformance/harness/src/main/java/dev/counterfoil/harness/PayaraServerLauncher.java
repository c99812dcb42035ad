package dev.counterfoil.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts the full Payara Server, which takes EARs as Payara Micro does not, with a domain of its own. */
final class PayaraServerLauncher implements Launcher {
    /** Those for every JDK or for 17 and newer, and not those of the OSGi shell, which listens. */
    private static final Pattern JVM_OPTION =
            Pattern.compile("<jvm-options>(?:\\[17\\|])?(-(?!Dorg.glassfish.additionalOSGi|Dosgi.shell)[^<]*)<");

    @Override
    public String readyLine() {
        return "Successfully autodeployed";
    }

    @Override
    public List<String> failureLines() {
        return List.of("Autodeploy failed", "MultiException");
    }

    @Override
    public List<String> arguments(Path application, int port, Path workDir, Map<String, String> settings)
            throws IOException {
        Path home = Project.onlyDirectoryIn(Project.file("conformance/servers/distributions/target/payara"))
                .resolve("glassfish");
        Path domain = Project.emptyDirectory(workDir.resolve("domain1"));
        Path config = Files.createDirectory(domain.resolve("config"));
        try (Stream<Path> files = Files.list(home.resolve("domains/domain1/config"))) {
            for (Path file : files.toList()) {
                Files.copy(file, config.resolve(file.getFileName()));
            }
        }
        String xml = onLoopback(Files.readString(config.resolve("domain.xml")), port);
        Files.writeString(config.resolve("domain.xml"), xml);
        Files.createDirectory(domain.resolve("lib"));
        Files.createDirectory(domain.resolve("docroot"));
        Files.copy(
                application, Files.createDirectory(domain.resolve("autodeploy")).resolve(application.getFileName()));

        List<String> arguments = new ArrayList<>();
        JVM_OPTION
                .matcher(xml.substring(0, xml.indexOf("<config name=\"default-config\"")))
                .results()
                .map(option -> option.group(1)
                        .replace("${com.sun.aas.instanceRoot}", domain.toString())
                        .replace("${com.sun.aas.installRoot}", home.toString()))
                .forEach(arguments::add);
        arguments.addAll(List.of(
                "-Dcom.sun.aas.installRoot=" + home,
                "-Dcom.sun.aas.instanceRoot=" + domain,
                "-cp",
                home.resolve("modules/glassfish.jar").toString(),
                "com.sun.enterprise.glassfish.bootstrap.ASMain"));
        arguments.addAll(List.of(
                "-domainname",
                "domain1",
                "-instancename",
                "server",
                "-type",
                "DAS",
                "-verbose",
                "true",
                "-domaindir",
                domain.toString()));
        return arguments;
    }

    /** Moves every listener to a free loopback port, and switches off JMX, the data grid and phoning home. */
    private static String onLoopback(String original, int port) throws IOException {
        String xml = Launcher.replace(original, "address=\"0.0.0.0\"", "address=\"127.0.0.1\"");
        xml = xml.replaceAll("<network-listener (?![^>]*address=)", "<network-listener address=\"127.0.0.1\" ");
        xml = Launcher.replace(xml, "<jmx-connector ", "<jmx-connector enabled=\"false\" ");
        xml = Launcher.replace(
                xml,
                "<hazelcast-config-specific-configuration",
                "<hazelcast-config-specific-configuration enabled=\"false\"");
        xml = Launcher.replace(xml, ";AUTO_SERVER=TRUE", "");
        String own = "<config name=\"server-config\">";
        xml = Launcher.replace(
                xml,
                own,
                own + "<phone-home-runtime-configuration enabled=\"false\"/><jms-service type=\"DISABLED\"/>");
        for (int other : List.of(8181, 4848, 3700, 3820, 3920)) {
            xml = Launcher.replace(xml, "port=\"" + other + "\"", "port=\"" + Server.freePort() + "\"");
        }
        return Launcher.replace(xml, "port=\"8080\"", "port=\"" + port + "\"");
    }
}

package dev.counterfoil.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Starts WildFly from its distribution, with a server directory of its own. The application is {@code ROOT.war}. */
final class WildFlyLauncher implements Launcher {

    @Override
    public String readyLine() {
        return ") started ";
    }

    @Override
    public List<String> failureLines() {
        return List.of("started (with errors)");
    }

    @Override
    public List<String> arguments(Path application, int port, Path workDir, Map<String, String> settings)
            throws IOException {
        Path home = Project.onlyDirectoryIn(Project.file("conformance/servers/distributions/target/wildfly"));
        Path base = Project.emptyDirectory(workDir.resolve("standalone"));
        Path configuration = Files.createDirectories(base.resolve("configuration"));
        try (Stream<Path> files = Files.list(home.resolve("standalone/configuration"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".properties"))
                    .toList()) {
                Files.copy(file, configuration.resolve(file.getFileName()));
            }
        }
        Files.writeString(
                configuration.resolve("standalone.xml"),
                configure(Files.readString(home.resolve("standalone/configuration/standalone.xml"))));
        if (Users.areWanted(settings)) {
            addUsers(configuration);
        }
        Path deployments = Files.createDirectories(base.resolve("deployments"));
        List<Path> wars = Launcher.warsIn(application);
        for (Path war : wars) {
            Files.copy(war, deployments.resolve(war.getFileName()));
        }
        if (wars.isEmpty()) {
            Files.copy(application, deployments.resolve("ROOT.war"));
        }
        return List.of(
                "-Djboss.home.dir=" + home,
                "-Djboss.server.base.dir=" + base,
                "-Dorg.jboss.boot.log.file=" + base.resolve("log/server.log"),
                "-Dlogging.configuration="
                        + configuration.resolve("logging.properties").toUri(),
                "-Djboss.bind.address=127.0.0.1",
                "-Djboss.bind.address.management=127.0.0.1",
                "-Djboss.http.port=" + port,
                "-Djboss.management.http.port=0", // It does not start without the management interface.
                "-Djava.net.preferIPv4Stack=true",
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
                "--add-opens=java.base/java.io=ALL-UNNAMED",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "--add-opens=java.management/javax.management=ALL-UNNAMED",
                "--add-opens=java.naming/javax.naming=ALL-UNNAMED",
                "-jar",
                home.resolve("jboss-modules.jar").toString(),
                "-mp",
                home.resolve("modules").toString(),
                "org.jboss.as.standalone");
    }

    /** Also lets Jakarta Security accept the users of an application's own identity store. */
    private static void addUsers(Path configuration) throws IOException {
        Files.writeString(
                configuration.resolve("application-users.properties"),
                "#$REALM_NAME=ApplicationRealm$\n"
                        + Users.lines(user -> user + "="
                                + HexFormat.of()
                                        .formatHex(Users.digest("MD5", user + ":ApplicationRealm:" + Users.PASSWORD))));
        Files.writeString(
                configuration.resolve("application-roles.properties"), Users.lines(user -> user + "=" + Users.GROUP));
        Path file = configuration.resolve("standalone.xml");
        String xml = Files.readString(file);
        String domain = "<application-security-domain name=\"other\" ";
        int undertows = xml.indexOf(domain, xml.indexOf("urn:jboss:domain:undertow")) + domain.length();
        Files.writeString(file, xml.substring(0, undertows) + "integrated-jaspi=\"false\" " + xml.substring(undertows));
    }

    private static String configure(String original) {
        String xml = Launcher.replace(
                original,
                "<https-listener name=\"https\" socket-binding=\"https\" ssl-context=\"applicationSSC\" enable-http2=\"true\"/>",
                "");
        // An idle worker holds its last exchange, and with it a deployment that is gone. So let idle workers end.
        xml = Launcher.replace(
                xml,
                "<worker name=\"default\"/>",
                "<worker name=\"default\" task-core-threads=\"0\" task-keepalive=\"5000\"/>");
        return Launcher.replace(xml, "<http-listener ", "<http-listener max-post-size=\"2147483648\" ");
    }
}

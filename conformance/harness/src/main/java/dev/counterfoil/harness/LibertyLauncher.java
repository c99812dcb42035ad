package dev.counterfoil.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Starts Open Liberty from its distribution, with a user directory of its own. The application is {@code server.war}. */
final class LibertyLauncher implements Launcher {
    /** The web profile has no ORB or JMS port. */
    private static final String SERVER = """
            <server>
              <featureManager>
                <feature>webProfile-10.0</feature>
                <feature>concurrent-3.0</feature>
                <feature>mpConfig-3.1</feature>
                <feature>mpHealth-4.0</feature>
                <feature>mpJwt-2.1</feature>
                <feature>mpRestClient-3.0</feature>
                <feature>mpTelemetry-1.1</feature>
              </featureManager>
              <variable name="defaultHostName" value="127.0.0.1"/>
              <httpEndpoint id="defaultHttpEndpoint" host="127.0.0.1" httpPort="%d" httpsPort="-1">
                <httpOptions maxKeepAliveRequests="-1"/>
              </httpEndpoint>
              <applicationManager startTimeout="5m"/>
              <keyStore id="defaultKeyStore" password="only-for-tests"/>
              <ltpa keysPassword="only-for-tests"/>
            %s</server>
            """;

    private static final String APPLICATION = """
              <webApplication location="%s" contextRoot="/%s">
                <classloader apiTypeVisibility="+third-party"/>
              </webApplication>
            """;

    private static final String DATA_SOURCE = """
            <dataSource id="DefaultDataSource" type="javax.sql.XADataSource">
              <jdbcDriver javax.sql.XADataSource="org.h2.jdbcx.JdbcDataSource">
                <library><file name="%s"/></library>
              </jdbcDriver>
              <properties URL="jdbc:h2:mem:default;DB_CLOSE_DELAY=-1"/>
            </dataSource>
            """;

    @Override
    public String readyLine() {
        return "CWWKF0011I"; // The server is ready.
    }

    @Override
    public List<String> failureLines() {
        return List.of("CWWKZ0002E", "CWWKZ0012I", "CWWKZ0004E"); // The application did not start.
    }

    @Override
    public List<String> arguments(Path application, int port, Path workDir, Map<String, String> settings)
            throws IOException {
        Path home = Project.file("conformance/servers/distributions/target/liberty/wlp");
        Path server = Project.emptyDirectory(workDir.resolve("usr/servers/conformance"));
        String applications = deploy(application, Files.createDirectories(server.resolve("apps")));
        if (Boolean.parseBoolean(settings.get(Platform.HIDDEN_LIBRARIES))) {
            applications = Launcher.replace(applications, " apiTypeVisibility=\"+third-party\"", "");
        }
        String database =
                settings.containsKey(Platform.H2_JAR) ? DATA_SOURCE.formatted(settings.get(Platform.H2_JAR)) : "";
        Files.writeString(
                server.resolve("server.xml"),
                SERVER.formatted(port, applications + database + (Users.areWanted(settings) ? registry() : "")));
        Files.writeString(
                server.resolve("bootstrap.properties"), "command.port=-1\ncom.ibm.ws.logging.console.log.level=INFO\n");
        return List.of(
                "@" + home.resolve("lib/platform/java/java9.options"),
                "-javaagent:" + home.resolve("bin/tools/ws-javaagent.jar"),
                "-Djava.awt.headless=true",
                "-jar",
                home.resolve("bin/tools/ws-server.jar").toString(),
                "conformance");
    }

    @Override
    public Map<String, String> environment(Path workDir) {
        return Map.of("WLP_USER_DIR", workDir.resolve("usr").toString());
    }

    /** Copies the WARs, and returns their elements of the server's configuration. */
    private static String deploy(Path application, Path apps) throws IOException {
        List<Path> wars = Launcher.warsIn(application);
        if (wars.isEmpty()) {
            Files.copy(application, apps.resolve("server.war"));
            return APPLICATION.formatted("server.war", "");
        }
        StringBuilder elements = new StringBuilder();
        for (Path war : wars) {
            String name = war.getFileName().toString();
            Files.copy(war, apps.resolve(name));
            elements.append(APPLICATION.formatted(name, name.replace(".war", "")));
        }
        return elements.toString();
    }

    private static String registry() {
        // Otherwise MicroProfile JWT takes the place of every application's own login.
        return "<mpJwt id=\"tokens\" ignoreApplicationAuthMethod=\"false\"/><basicRegistry>"
                + Users.lines(user -> "<user name=\"%s\" password=\"%s\"/>".formatted(user, Users.PASSWORD))
                + "<group name=\"" + Users.GROUP + "\">"
                + Users.lines(user -> "<member name=\"%s\"/>".formatted(user))
                + "</group></basicRegistry>";
    }
}

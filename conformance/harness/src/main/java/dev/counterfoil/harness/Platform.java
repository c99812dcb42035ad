package dev.counterfoil.harness;

/** The runtimes, each with the way to start it so that it listens on loopback only and calls nobody. */
public enum Platform {
    JERSEY(new JarLauncher("Jersey is ready")),
    QUARKUS(new JarLauncher("Listening on: ", "quarkus.http.host", "quarkus.http.port")),
    PAYARA(new PayaraLauncher()),
    PAYARA_SERVER(new PayaraServerLauncher()),
    WILDFLY(new WildFlyLauncher()),
    LIBERTY(new LibertyLauncher()),
    TOMCAT(new JarLauncher("Tomcat is ready")),
    TOMCAT_WITH_WAR(new TomcatLauncher()),
    HELIDON(new JarLauncher("Server started on ", "server.host", "server.port")),
    SPRING_BOOT(new JarLauncher("Started SpringServer in ", "server.address", "server.port"));

    /** The setting that puts requests on virtual threads or, on Payara, whose listeners have none, the managed executor. */
    public static final String VIRTUAL_THREADS = "conformance.virtual";

    /** The setting that gives a Jakarta EE server's own realm the users {@code clerk} and {@code cashier}. */
    public static final String USERS = "conformance.users";

    /** The setting that leaves Liberty's own libraries, such as EclipseLink, hidden from the application, as by default. */
    public static final String HIDDEN_LIBRARIES = "conformance.hidden-libraries";

    /** The setting with the path of H2's jar, from which Liberty gets a default data source. */
    public static final String H2_JAR = "conformance.h2-jar";

    @SuppressWarnings("ImmutableEnumChecker") // No launcher has state.
    final Launcher launcher;

    Platform(Launcher launcher) {
        this.launcher = launcher;
    }
}

package dev.counterfoil.conformance.suite;

import dev.counterfoil.harness.Platform;
import org.junit.jupiter.api.Tag;

/** The suite on Tomcat, with Jersey and Weld in a WAR. */
@Tag("servers")
class TomcatWarIT extends Conformance implements ServletCases {
    @Override
    Deployment deploy() throws Exception {
        return new Deployment(
                Platform.TOMCAT_WITH_WAR, "conformance/servers/tomcat-war/target/server.war", "tomcat-war");
    }

    @Override
    public int kills() {
        return 1;
    }
}

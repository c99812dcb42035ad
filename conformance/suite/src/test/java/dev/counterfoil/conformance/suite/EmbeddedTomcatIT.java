package dev.counterfoil.conformance.suite;

import dev.counterfoil.harness.Platform;
import org.junit.jupiter.api.Tag;

/** The suite on an embedded Tomcat that runs no initializer. */
@Tag("servers")
class EmbeddedTomcatIT extends Conformance implements ServletCases {
    @Override
    Deployment deploy() throws Exception {
        return new Deployment(Platform.TOMCAT, "conformance/servers/tomcat/target/server.jar", "tomcat");
    }

    @Override
    public int kills() {
        return 1;
    }
}

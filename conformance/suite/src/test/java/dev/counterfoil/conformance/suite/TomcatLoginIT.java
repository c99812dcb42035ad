package dev.counterfoil.conformance.suite;

import dev.counterfoil.harness.Platform;
import org.junit.jupiter.api.Tag;

/** The logins on Tomcat, with neither JAX-RS nor CDI. */
@Tag("servers")
class TomcatLoginIT extends ServletLoginConformance {
    TomcatLoginIT() {
        super(Platform.TOMCAT_WITH_WAR, Mechanism.FORM, Mechanism.BASIC);
    }
}

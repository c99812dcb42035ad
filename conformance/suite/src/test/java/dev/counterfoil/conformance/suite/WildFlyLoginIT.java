package dev.counterfoil.conformance.suite;

import dev.counterfoil.harness.Platform;
import org.junit.jupiter.api.Tag;

/** The logins on WildFly. */
@Tag("servers")
class WildFlyLoginIT extends EnterpriseLoginConformance {
    WildFlyLoginIT() {
        super(Platform.WILDFLY);
    }
}

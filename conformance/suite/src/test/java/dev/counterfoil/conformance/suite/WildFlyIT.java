package dev.counterfoil.conformance.suite;

import dev.counterfoil.harness.Platform;
import org.junit.jupiter.api.Tag;

/** The suite on WildFly. */
@Tag("servers")
class WildFlyIT extends EnterpriseConformance {
    WildFlyIT() {
        super(Platform.WILDFLY);
    }
}

package dev.counterfoil.conformance.suite;

import dev.counterfoil.harness.Platform;
import org.junit.jupiter.api.Tag;

/** The logins on Liberty. */
@Tag("servers")
class LibertyLoginIT extends EnterpriseLoginConformance {
    LibertyLoginIT() {
        super(Platform.LIBERTY);
    }
}

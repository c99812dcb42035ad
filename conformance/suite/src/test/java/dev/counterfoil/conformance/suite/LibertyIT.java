package dev.counterfoil.conformance.suite;

import dev.counterfoil.harness.Platform;
import org.junit.jupiter.api.Tag;

/** The suite on Open Liberty. */
@Tag("servers")
class LibertyIT extends EnterpriseConformance implements PlatformCases {
    LibertyIT() {
        super(Platform.LIBERTY);
    }
}

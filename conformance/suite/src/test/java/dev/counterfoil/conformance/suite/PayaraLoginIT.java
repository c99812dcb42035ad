package dev.counterfoil.conformance.suite;

import dev.counterfoil.harness.Platform;

/** The logins on Payara. */
class PayaraLoginIT extends EnterpriseLoginConformance {
    PayaraLoginIT() {
        super(Platform.PAYARA);
    }
}

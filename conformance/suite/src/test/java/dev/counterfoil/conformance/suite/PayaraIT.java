package dev.counterfoil.conformance.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.Platform;
import org.junit.jupiter.api.Test;

/** The suite on Payara Micro. */
class PayaraIT extends EnterpriseConformance implements PlatformCases, RestClientCallCases {
    PayaraIT() {
        super(Platform.PAYARA);
    }

    @Test
    void givesTheManagedExecutorTheKindOfThreadThatTheProfileAsksFor() throws Exception {
        assertThat(app().send(Request.get("/platform/managed-thread")).reply().body())
                .startsWith(Deployment.VIRTUAL_THREADS ? "VirtualThread" : "Thread");
    }
}

package dev.counterfoil.conformance.suite;

import org.junit.jupiter.api.TestInstance;

/** A group of cases, which a runtime's test class takes on by implementing it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
interface Cases {

    Deployment app();
}

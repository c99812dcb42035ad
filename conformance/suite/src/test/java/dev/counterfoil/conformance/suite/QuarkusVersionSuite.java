package dev.counterfoil.conformance.suite;

import dev.counterfoil.harness.Platform;

/** The suite's core on another version of Quarkus. Only {@code quarkus/test-versions} runs it, having built that. */
class QuarkusVersionSuite extends Conformance {

    @Override
    Deployment deploy() throws Exception {
        return new Deployment(
                Platform.QUARKUS,
                "quarkus/applications/versions/target/quarkus-app/quarkus-run.jar",
                "quarkus-version");
    }

    @Override
    public int kills() {
        return 1;
    }
}

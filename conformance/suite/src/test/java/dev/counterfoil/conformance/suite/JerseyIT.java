package dev.counterfoil.conformance.suite;

import dev.counterfoil.harness.Platform;

/** The suite on Jersey, with Grizzly and Weld SE. */
class JerseyIT extends Conformance {

    @Override
    Deployment deploy() throws Exception {
        return new Deployment(Platform.JERSEY, "conformance/jersey/target/server.jar", "jersey");
    }

    @Override
    public int kills() {
        return Integer.getInteger("kills", 4) / 2;
    }
}

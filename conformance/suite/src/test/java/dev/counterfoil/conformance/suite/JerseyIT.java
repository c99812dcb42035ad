package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;

import dev.counterfoil.harness.Platform;
import org.junit.jupiter.api.Test;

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

    @Test
    void recordsTheRefusalsOfJerseysRolesAllowed() throws Exception {
        assertThatRecord(app().compare(Request.get("/for-admins").header("X-User", "ada"))
                        .record())
                .has("counterfoil.security", "denied")
                .has("user.name", "ada");
        assertThatRecord(app().compare(Request.get("/for-admins")).record())
                .has("counterfoil.security", "unauthenticated");
    }
}

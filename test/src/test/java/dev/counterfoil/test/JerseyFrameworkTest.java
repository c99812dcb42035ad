package dev.counterfoil.test;

import static dev.counterfoil.test.ExpectedRecord.action;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.client.Entity;
import jakarta.ws.rs.core.Application;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.test.JerseyTest;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The extension with Jersey's test framework, which starts a server for each test. */
class JerseyFrameworkTest extends JerseyTest {
    @RegisterExtension
    final AuditTrail trail = new AuditTrail();

    @Path("login")
    public static class Login {
        @POST
        public String logIn(String credentials) {
            return "welcome";
        }
    }

    @Override
    protected Application configure() {
        return new ResourceConfig(Login.class);
    }

    @RepeatedTest(2)
    void recordsALoginWithoutThePassword() {
        target("login").request().post(Entity.json("{\"password\":\"correct-horse\"}"), String.class);

        trail.assertRecorded(action("POST /login").field("http.response.status_code", 200));
        trail.assertNowhere("correct-horse");
        assertThat(trail.records()).hasSize(1);
    }
}

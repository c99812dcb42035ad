package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.Deployment.SECRET;
import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The security events that take no help from a container: those that a status shows, and the application's own. */
interface SecurityCases extends Cases {
    @ParameterizedTest
    @CsvSource({"401, , unauthenticated", "401, ada, denied", "403, ada, denied", "403, , denied", "404, ada,"})
    default void tellsARefusalByItsStatusAndUser(int status, @Nullable String user, @Nullable String event)
            throws Exception {
        Request request = Request.get("/calls/sampled?status=" + status);

        assertThatRecord(app().send(user == null ? request : request.header("X-User", user))
                        .record())
                .field("counterfoil.security")
                .isEqualTo(event);
    }

    @Test
    default void takesA401ForAPasswordAsAFailedLogin() throws Exception {
        Request request =
                Request.get("/replies/text").header("X-User", "nobody").basic("mallory", SECRET);

        assertThatRecord(app().compare(request).record())
                .has("counterfoil.security", "login_failed")
                .has("counterfoil.attempted_user", "mallory")
                .has("event.category", "[\"authentication\"]")
                .lacks("user");
    }

    @Test
    default void keepsTheLoginsThatAnApplicationReportsFromSampling() throws Exception {
        assertThatRecord(app().compare(new Request("POST", "/own-login?name=grace&password=guess"))
                        .record())
                .has("counterfoil.security", "login_failed")
                .has("counterfoil.attempted_user", "grace")
                .has("event.outcome", "failure")
                .lacks("user");
        assertThatRecord(app().compare(new Request("POST", "/own-login?name=grace&password=" + SECRET))
                        .record())
                .has("counterfoil.security", "login")
                .has("user.name", "grace")
                .has("event.outcome", "success");
        assertThatRecord(app().compare(new Request("POST", "/own-login/out").header("X-User", "grace"))
                        .record())
                .has("counterfoil.security", "logout")
                .has("user.name", "grace");
    }
}

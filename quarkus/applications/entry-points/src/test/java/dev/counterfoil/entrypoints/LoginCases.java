package dev.counterfoil.entrypoints;

import static dev.counterfoil.harness.QuarkusApplication.fields;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.QuarkusApplication.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Form logins and refusals, which answer with a redirect whatever their outcome. */
interface LoginCases extends EntryPointCases {

    /** Returns the name of the login form's field for the password. */
    default String passwordField() {
        return "j_password";
    }

    @ParameterizedTest
    @CsvSource({"Xk29plum, success, clerk", "Xk29plum-wrong, failure, -"})
    default void tellsAGoodLoginFromABadOne(String password, String outcome, String user) throws Exception {
        Visit visit = app().post("/j_security_check", FORM, "j_username=clerk&" + passwordField() + "=" + password);

        assertThat(fields(visit.record(), "http.response.status_code", "event.outcome", "user.name"))
                .containsExactly("302", outcome, user);
        assertThat(visit.record().field("http.request.body.content"))
                .contains("j_username=clerk&" + passwordField() + "=***");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/staff/keys/1", "/counter/stock"})
    default void failsAnAnonymousRequestThatIsSentToTheLoginPage(String path) throws Exception {
        Visit visit = app().send("DELETE", path);

        assertThat(fields(visit.record(), "http.response.status_code", "event.outcome"))
                .containsExactly("302", "failure");
    }

    @Test
    default void leavesAnOrdinaryRedirectASuccess() throws Exception {
        assertThat(fields(app().send("GET", "/moved").record(), "http.response.status_code", "event.outcome"))
                .containsExactly("302", "success");
    }
}

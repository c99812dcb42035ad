package dev.counterfoil.internal.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditContext;
import dev.counterfoil.internal.capture.call.Call;
import dev.counterfoil.internal.capture.context.Operation;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.capture.http.ServerExchange;
import java.util.Base64;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecurityEventsTest {
    private static final String SECURITY = "counterfoil.security";
    private static final String ATTEMPTED = "counterfoil.attempted_user";

    @Test
    void keepsTheWholeRequestOfALoginFromSampling() {
        try (RecorderFixture trail = new RecorderFixture("counterfoil.sample=0")) {
            for (int i = 0; i < 2; i++) {
                ServerExchange exchange = trail.request("GET", "/", "", "Authorization", basic("ada:Xk29plum"));
                exchange.identify(() -> () -> "ada");
                trail.call(exchange, "round", i).returned(null);
                trail.reply(exchange, 200, "text/plain", "");
            }

            assertThat(trail.fields("http", SECURITY)).containsExactly("login");
            assertThat(trail.fields("call", "counterfoil.arguments.round")).containsExactly("0");
        }
    }

    @Test
    void writesAnEventForARequestThatARuleLeavesOut() {
        String rule = "counterfoil.rules=quiet\ncounterfoil.rule.quiet.path=/**\ncounterfoil.rule.quiet.enabled=false";
        try (RecorderFixture trail = new RecorderFixture(rule)) {
            trail.reply(trail.request("GET", "/a", "", "Authorization", basic("mallory:guess")), 401, "text/plain", "");

            assertThat(trail.fields("http", SECURITY)).isEmpty();
            assertThat(trail.fields("event", ATTEMPTED)).containsExactly("mallory");
            assertThat(trail.fields("event", "event.outcome")).containsExactly("failure");
        }
    }

    @Test
    void leavesOutTheAttemptedUserFromEveryRecordIfAsked() {
        try (RecorderFixture trail = new RecorderFixture("counterfoil.omit=attempted-user")) {
            ServerExchange exchange = trail.request("GET", "/", "", "Authorization", basic("mallory:guess"));
            trail.reply(exchange, 401, "text/plain", "");
            trail.engine.context().loginFailed("mallory");

            assertThat(trail.fields("http", SECURITY)).containsExactly("login_failed");
            assertThat(trail.fields("event", SECURITY)).containsExactly("login_failed");
            assertThat(trail.sink.records).noneMatch(record -> record.json().contains("mallory"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "mallory:guess, mallory",
        "mallory:mallory1, mallory",
        "key-one:, ***",
        "Xk29plum:ada, ***",
        "ada hunter-two:hunter-two, ada ***"
    })
    void namesWhoTriedButNeverTheirPassword(String pair, String shown) {
        try (RecorderFixture trail = new RecorderFixture("")) {
            trail.reply(trail.request("GET", "/", "", "Authorization", basic(pair)), 401, "text/plain", "");

            assertThat(trail.fields("http", ATTEMPTED)).containsExactly(shown);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bearer YWRhOnB3", "Basic not-base64!", "Basic YWRh", "Basic", ""})
    void namesNobodyForAHeaderWithoutAName(String header) {
        try (RecorderFixture trail = new RecorderFixture("")) {
            trail.reply(trail.request("GET", "/", "", "Authorization", header), 401, "text/plain", "");

            assertThat(trail.fields("http", SECURITY)).containsExactly("login_failed");
            assertThat(trail.sink.records)
                    .noneMatch(record -> record.field(ATTEMPTED).isPresent());
        }
    }

    @Test
    void recordsEachOfSeveralEventsWithItsOwnUser() {
        try (RecorderFixture trail = new RecorderFixture("")) {
            ServerExchange exchange = trail.request("POST", "/", "");
            within(exchange, trail, audit -> {
                audit.loginSucceeded("ada");
                audit.loggedOut();
                audit.loginSucceeded("grace");
            });
            trail.reply(exchange, 200, "text/plain", "");

            assertThat(trail.fields("event", SECURITY)).containsExactly("login", "logout");
            assertThat(trail.fields("event", "user.name")).containsExactly("ada", "ada");
            assertThat(trail.fields("http", "user.name")).containsExactly("grace");
        }
    }

    @Test
    void marksTheCallOfATaskThatOutlivesItsRequest() {
        try (RecorderFixture trail = new RecorderFixture("")) {
            ServerExchange exchange = trail.request("POST", "/", "");
            trail.reply(exchange, 202, "text/plain", "");
            Call call = trail.call(exchange, "id", 1);
            within(call, trail, AuditContext::accessDenied);
            call.returned(null);
            within(exchange, trail, AuditContext::loggedOut);

            assertThat(trail.fields("call", SECURITY)).containsExactly("denied");
            assertThat(trail.fields("call", "event.outcome")).containsExactly("failure");
            assertThat(trail.fields("event", SECURITY)).containsExactly("logout");
        }
    }

    private static void within(Operation operation, RecorderFixture trail, Consumer<AuditContext> work) {
        Scope scope = Scope.enter(operation);
        try {
            work.accept(trail.engine.context());
        } finally {
            scope.close();
        }
    }

    private static String basic(String pair) {
        return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
    }
}

package dev.counterfoil.internal.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditContext;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.UserResolver;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.capture.http.ServerExchange;
import dev.counterfoil.testing.LogLines;
import dev.counterfoil.testing.MemorySink;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SecretsTest {
    private static final String SECRET = "Xk29plum";

    private final RecorderFixture fixture = new RecorderFixture("counterfoil.include=stack-trace");

    @AfterEach
    void stop() {
        fixture.close();
        assertThat(fixture.sink.records).noneMatch(record -> record.json().contains(SECRET));
    }

    @Test
    void takesACallsSecretOutOfItsOwnErrorItsCausesAndTheRequestsReply() {
        ServerExchange exchange = fixture.request("POST", "/a", "");
        Exception failure = new IllegalStateException("bad " + SECRET, new IOException("cause " + SECRET));

        fixture.call(exchange, "password", SECRET).threw(failure);
        exchange.onFailure(failure);
        fixture.reply(exchange, 400, "application/json", "{\"error\":\"bad " + SECRET + "\"}");

        assertThat(fixture.fields("call", "error.message")).containsExactly("bad ***");
        assertThat(fixture.fields("call", "error.stack_trace").get(0))
                .contains("Caused by: java.io.IOException: cause ***", "\tat ");
        assertThat(fixture.fields("http", "http.response.body.content")).containsExactly("{\"error\":\"bad ***\"}");
    }

    @Test
    void takesARequestsSecretOutOfTheErrorOfACallThatNeverHidIt() {
        ServerExchange exchange =
                fixture.request("POST", "/a", "{\"pin\":\"" + SECRET + "\"}", "Authorization", "Bearer t0ps3cret");

        fixture.call(exchange, "n", 1).threw(new IllegalStateException(SECRET + " or t0ps3cret"));

        assertThat(fixture.fields("call", "error.message")).containsExactly("*** or ***");
    }

    @Test
    void knowsTheSecretsOfPartsThatAreNotRecorded() {
        try (RecorderFixture terse = new RecorderFixture("counterfoil.omit=arguments,request-headers")) {
            ServerExchange exchange = terse.request("GET", "/a", "", "X-Api-Key", "t0ps3cret");
            Exception failure = new IllegalStateException(SECRET + " or t0ps3cret");

            terse.call(exchange, "password", SECRET).threw(failure);
            exchange.onFailure(failure);
            terse.reply(exchange, 500, "text/plain", "");

            assertThat(terse.fields("call", "error.message")).containsExactly("*** or ***");
            assertThat(terse.fields("http", "error.message")).containsExactly("*** or ***");
        }
    }

    @Test
    void cutsALongMessageWithoutLeavingHalfASecret() {
        fixture.call(null, "password", SECRET)
                .threw(new IllegalStateException("x ".repeat(2046) + SECRET + " y".repeat(50_000)));

        assertThat(fixture.fields("call", "error.message").get(0))
                .hasSizeLessThan(4200)
                .endsWith("…")
                .doesNotContain("Xk");
    }

    @Test
    void masksAndLimitsWhatTheApplicationAdds() {
        ServerExchange exchange = fixture.request("GET", "/a", "");
        AuditContext context = fixture.engine.context();
        Scope scope = Scope.enter(exchange);
        context.label("apiKey", SECRET);
        context.label("long", "x".repeat(1000));
        IntStream.range(0, 100).forEach(i -> context.label("label" + i, "value"));
        context.target("postgres://app:" + SECRET + "@db/shop");
        scope.close();
        fixture.reply(exchange, 200, "text/plain", "");

        assertThat(fixture.fields("http", "labels.apiKey")).containsExactly("***");
        assertThat(fixture.fields("http", "labels.long")).containsExactly("x".repeat(256) + "…");
        assertThat(fixture.fields("http", "labels").get(0)).contains("label29").doesNotContain("label30");
        assertThat(fixture.fields("http", "counterfoil.target").get(0)).contains("***@db/shop");
    }

    @Test
    void keepsTheMessageOfAFailedResolverOutOfTheLog() {
        UserResolver broken = caller -> {
            throw new IllegalStateException(SECRET);
        };
        try (LogLines log = new LogLines("dev.counterfoil");
                Counterfoil trail = Counterfoil.builder()
                        .sink(new MemorySink("other"))
                        .userResolver(broken)
                        .build()) {
            trail.context().event("happened", null);

            assertThat(log.messages().toString())
                    .contains("IllegalStateException")
                    .doesNotContain(SECRET);
        }
    }
}

package dev.counterfoil.internal.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditContext;
import dev.counterfoil.Counterfoil;
import dev.counterfoil.UserResolver;
import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.capture.http.ClientExchange;
import dev.counterfoil.internal.capture.http.ServerExchange;
import dev.counterfoil.internal.record.RequestHead;
import dev.counterfoil.testing.LogLines;
import dev.counterfoil.testing.MemorySink;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RequestSecretsTest {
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
    void keepsAPasswordFromTheBodyHiddenInArgumentsResultsLabelsAndTheResponse() {
        ServerExchange exchange = fixture.request(
                "POST", "/a", "{\"typed\":\"" + SECRET + "\",\"password\":\"" + SECRET + "\"}", "X-Typed", SECRET);
        fixture.call(exchange, "typed", SECRET).returned(List.of("Oslo", "was " + SECRET));
        Scope scope = Scope.enter(exchange);
        fixture.engine.context().label("typed", SECRET);
        fixture.engine.context().target("guess/" + SECRET);
        fixture.engine.context().event("typed " + SECRET, List.of(SECRET));
        scope.close();
        fixture.reply(exchange, 200, "text/xml", "<typed>" + SECRET + "</typed>");

        assertThat(fixture.fields("call", "counterfoil.arguments")).containsExactly("{\"typed\":\"***\"}");
        assertThat(fixture.fields("call", "counterfoil.result")).containsExactly("[\"Oslo\",\"was ***\"]");
        assertThat(fixture.fields("event", "counterfoil.details")).containsExactly("[\"***\"]");
        assertThat(fixture.fields("http", "labels.typed")).containsExactly("***");
        assertThat(fixture.fields("http", "counterfoil.target")).containsExactly("guess/***");
        assertThat(fixture.fields("http", "http.response.body.content")).containsExactly("<typed>***</typed>");
    }

    @Test
    void keepsWhatACallHidHiddenInTheRequestsBodyAndInLaterCalls() {
        ServerExchange exchange = fixture.request("POST", "/a", "{\"typed\":\"" + SECRET + "\"}");
        fixture.call(exchange, "password", SECRET).returned(null);
        fixture.call(exchange, "typed", SECRET).returned(null);
        fixture.reply(exchange, 204, "text/plain", "");

        assertThat(fixture.fields("call", "counterfoil.arguments.typed")).last().isEqualTo("***");
        assertThat(fixture.fields("http", "http.request.body.content")).containsExactly("{\"typed\":\"***\"}");
    }

    @Test
    void passesSecretsOnToAnOutgoingRequestAndFromItsResponse() {
        ServerExchange exchange = fixture.request("GET", "/a", "", "Authorization", "Bearer " + SECRET);
        ClientExchange outgoing = fixture.http.send(
                RequestHead.to("GET", URI.create("http://id.example/" + SECRET), RecorderFixture.headers()), exchange);
        byte[] answer = "{\"access_token\":\"t0ps3cret\"}".getBytes(UTF_8);
        outgoing.onResponseStart(200, RecorderFixture.headers()).add(answer, 0, answer.length);
        outgoing.endAfterParsing();
        fixture.call(exchange, "grant", "t0ps3cret").returned(null);
        fixture.reply(exchange, 200, "text/plain", "got t0ps3cret");

        assertThat(fixture.fields("client", "url.path")).containsExactly("/***");
        assertThat(fixture.fields("call", "counterfoil.arguments.grant")).containsExactly("***");
        assertThat(fixture.fields("http", "http.response.body.content")).containsExactly("got ***");
    }

    @Test
    void passesNothingOnToAnotherRequest() {
        fixture.reply(fixture.request("POST", "/a", "{\"password\":\"teapots\"}"), 204, "text/plain", "");
        fixture.reply(fixture.request("POST", "/a", "{\"item\":\"teapots\"}"), 204, "text/plain", "");

        assertThat(fixture.fields("http", "http.request.body.content")).last().isEqualTo("{\"item\":\"teapots\"}");
    }

    @Test
    void judgesALabelByItsNameAndValueAndShortensTheClientsAddress() {
        try (RecorderFixture careful = new RecorderFixture("counterfoil.mask.personal-data=ip-address")) {
            ServerExchange exchange = careful.request("GET", "/a", "");
            exchange.setPeerAddress("192.0.2.17");
            exchange.context().label("apiKeyId", "key-17");
            exchange.context().label("passwordChanged", "true");
            exchange.context().label("key", "8Nc4Lm2Vd6HsJf9AQz7wR4tY");
            careful.reply(exchange, 204, "text/plain", "");

            assertThat(careful.fields("http", "labels"))
                    .containsExactly("{\"apiKeyId\":\"key-17\",\"passwordChanged\":\"true\",\"key\":\"***\"}");
            assertThat(careful.fields("http", "client.ip")).containsExactly("192.0.2.0");
        }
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

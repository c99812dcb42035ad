package dev.counterfoil.internal.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.capture.call.Call;
import dev.counterfoil.internal.capture.http.ServerExchange;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.RequestHead;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {

    @Test
    void appliesOnlyTheFirstRuleThatMatches() {
        try (RecorderFixture fixture = new RecorderFixture("""
                counterfoil.rules=missing,writes,pictures
                counterfoil.rule.missing.status=404,410
                counterfoil.rule.missing.level=debug
                counterfoil.rule.writes.http-method=post,put
                counterfoil.rule.writes.level=warn
                counterfoil.rule.pictures.media-type=image/*
                counterfoil.rule.pictures.level=trace
                """)) {
            fixture.reply(fixture.request("POST", "/a", ""), 404, "image/png", "");
            fixture.reply(fixture.request("POST", "/a", ""), 200, "image/png", "");
            fixture.reply(fixture.request("GET", "/a", ""), 200, "Image/PNG; q=1", "");
            fixture.reply(fixture.request("GET", "/a", ""), 200, "text/plain", "");

            assertThat(fixture.fields("http", "log.level")).containsExactly("debug", "warn", "trace", null);
        }
    }

    @Test
    void buffersNoBodyThatNoResponseCouldCallFor() {
        try (RecorderFixture fixture = new RecorderFixture("""
                counterfoil.omit=request-body,response-body
                counterfoil.rules=errors
                counterfoil.rule.errors.path=/watched
                counterfoil.rule.errors.status=5xx
                counterfoil.rule.errors.include=request-body,response-body
                """)) {
            ServerExchange watched = fixture.request("POST", "/watched", "body");

            assertThat(fixture.request("POST", "/other", "body").requestBody().room())
                    .isZero();
            assertThat(watched.requestBody().room()).isPositive();
            assertThat(watched.onResponseStart(200, new Headers()).room()).isZero();
            assertThat(watched.onResponseStart(500, new Headers()).room()).isPositive();
        }
    }

    @Test
    void leavesOutEachPartThatIsOmitted() {
        try (RecorderFixture fixture = new RecorderFixture(
                "counterfoil.omit=query,request-headers,response-headers,client-address,error-message,request-body")) {
            ServerExchange exchange = fixture.http.serve(new RequestHead(
                    "POST", "/a", "q=query", RecorderFixture.headers("Accept", "header", "Content-Length", "4"), null));
            exchange.setPeerAddress("192.0.2.1");
            exchange.onFailure(new IllegalStateException("message"));
            fixture.reply(exchange, 500, "text/plain", "reply");

            assertThat(fixture.fields("http", "counterfoil.request_body")).containsExactly("off");
            assertThat(fixture.sink.ofKind("http").get(0).json())
                    .contains("IllegalStateException", "\"reply\"")
                    .doesNotContain("query", "header", "192.0.2.1", "message");
        }
    }

    @Test
    void appliesAPathRuleToTheCallsOfThatRequestUnlessItNamesAKind() {
        try (RecorderFixture fixture = new RecorderFixture("""
                counterfoil.rules=silent,quiet
                counterfoil.rule.silent.path=/silent
                counterfoil.rule.silent.enabled=false
                counterfoil.rule.quiet.kind=http
                counterfoil.rule.quiet.path=/quiet
                counterfoil.rule.quiet.enabled=false
                """)) {
            ServerExchange silent = fixture.request("GET", "/silent", "");
            ServerExchange quiet = fixture.request("GET", "/quiet", "");

            assertThat(fixture.call(silent, "n", 1)).isNull();
            fixture.call(quiet, "n", 2).returned(null);
            Stream.of(silent, quiet).forEach(exchange -> fixture.reply(exchange, 200, "text/plain", ""));

            assertThat(fixture.fields("http", "url.path")).isEmpty();
            assertThat(fixture.fields("call", "http.request.id")).containsExactly(quiet.requestId());
            assertThat(fixture.fields("call", "counterfoil.parent")).containsOnlyNulls();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "class, com.shop.Bank",
        "class, com.shop",
        "method, transfer",
        "method, Bank.trans*",
        "method, com.shop.Bank.transfer"
    })
    void matchesCallsByClassOrMethod(String key, String value) {
        try (RecorderFixture fixture = new RecorderFixture(
                "counterfoil.rules=r\ncounterfoil.rule.r.omit=arguments\ncounterfoil.rule.r." + key + "=" + value)) {
            fixture.call(null, "n", 1).returned(2);

            assertThat(fixture.fields("call", "counterfoil.arguments")).containsExactly((String) null);
            assertThat(fixture.fields("call", "counterfoil.result")).containsExactly("2");
        }
    }

    @Test
    void keepsAShareOfRequestsEachWithItsCallsAndItsRate() {
        try (RecorderFixture fixture = new RecorderFixture("counterfoil.sample=0.25\ncounterfoil.slow=off")) {
            for (int i = 0; i < 2000; i++) {
                ServerExchange exchange = fixture.request("GET", "/a", "");
                Call late = fixture.call(exchange, "n", i);
                fixture.call(exchange, "n", i).returned(null);
                fixture.reply(exchange, 200, "text/plain", "");
                late.returned(null);
            }

            List<String> kept = fixture.fields("http", "http.request.id");
            assertThat(kept).hasSizeBetween(350, 650); // More than seven standard deviations either way.
            assertThat(fixture.fields("call", "http.request.id"))
                    .isEqualTo(kept.stream().flatMap(id -> Stream.of(id, id)).toList());
            assertThat(fixture.fields("http", "counterfoil.sample_rate")).containsOnly("0.25");
            assertThat(fixture.fields("call", "counterfoil.sample_rate")).containsOnly("0.25");
        }
    }

    @Test
    void alwaysKeepsAFailedCallASlowRequestAndADoubtfulPath() {
        try (RecorderFixture fixture = new RecorderFixture("""
                counterfoil.sample=0
                counterfoil.slow=off
                counterfoil.rules=slow
                counterfoil.rule.slow.path=/slow
                counterfoil.rule.slow.slow=0
                """)) {
            ServerExchange recovered = fixture.request("GET", "/recovered", "");
            fixture.call(recovered, "n", 1).threw(new IllegalStateException());
            fixture.reply(recovered, 200, "text/plain", "");
            Stream.of("/slow", "/plain", "/a/../b")
                    .forEach(path -> fixture.reply(fixture.request("GET", path, ""), 200, "text/plain", ""));

            assertThat(fixture.fields("http", "url.path")).containsExactly("/recovered", "/slow", "/a/../b");
            assertThat(fixture.fields("http", "counterfoil.sample_rate")).containsOnlyNulls();
            assertThat(fixture.fields("http", "log.level")).containsExactly(null, "warn", null);
        }
    }

    @Test
    void keepsASampledRequestThatHoldsTooMuchToWaitWith() {
        try (RecorderFixture fixture = new RecorderFixture("counterfoil.sample=0\ncounterfoil.slow=off")) {
            ServerExchange exchange = fixture.request("GET", "/a", "");

            IntStream.range(0, 1000).forEach(i -> fixture.call(exchange, "n", i).returned(null));

            assertThat(fixture.fields("call", "event.id")).hasSize(1000);
        }
    }
}

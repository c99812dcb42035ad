package dev.counterfoil.internal.capture;

import static dev.counterfoil.testing.Trails.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.internal.capture.http.ServerExchange;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EndingsTest {
    private final RecorderFixture fixture = new RecorderFixture("");

    @AfterEach
    void stop() {
        fixture.close();
    }

    @Test
    void writesOneRecordHoweverOftenAnEndIsReported() {
        ServerExchange exchange = fixture.request("GET", "/a", "");

        fixture.reply(exchange, 200, "text/plain", "");
        exchange.endBroken();
        exchange.end();

        assertThat(fixture.fields("http", "event.outcome")).containsExactly("success");
    }

    @Test
    void endsWorkThatNothingCanEndAnyMore() {
        fixture.call(null, "n", 1).endsThrough(new Object());

        await().atMost(PATIENCE).until(() -> {
            System.gc();
            return fixture.fields("call", "counterfoil.ending").equals(List.of("unobserved"));
        });
    }

    @Test
    void endsWorkThatIsStillRunningAtShutdown() {
        fixture.request("GET", "/events", "").endsThrough(this);

        fixture.close();

        assertThat(fixture.sink.fields("http", "counterfoil.ending")).containsExactly("shutdown");
        assertThat(fixture.sink.fields("http", "event.outcome")).containsExactly("unknown");
    }

    @Test
    void countsWorkThatIsStillOnItsThreadAtShutdownInAGap() {
        fixture.call(fixture.request("GET", "/stuck", ""), "n", 1);

        fixture.close();

        assertThat(fixture.sink.fields("gap", "counterfoil.dropped")).containsExactly("2");
    }

    @Test
    void countsARedirectByExceptionAsASuccess() {
        ServerExchange exchange = fixture.request("GET", "/a", "");

        exchange.onFailure(new IllegalStateException("see other"));
        fixture.reply(exchange, 303, "text/plain", "");

        assertThat(fixture.fields("http", "event.outcome")).containsExactly("success");
    }

    @Test
    void saysHowManyHeadersItLeftOut() {
        String[] headers = IntStream.range(0, 2 * 200).mapToObj(i -> "h" + i).toArray(String[]::new);

        fixture.reply(fixture.request("GET", "/a", "", headers), 200, "text/plain", "");

        assertThat(fixture.fields("http", "http.request.header.…")).containsExactly("[\"72 more\"]");
    }

    @Test
    void groupsTheLinesOfAHeaderUnderOneLowerCaseName() {
        fixture.reply(
                fixture.request("GET", "/a", "", "Accept", "a", "Via", "v", "ACCEPT", "b"), 200, "text/plain", "");

        assertThat(fixture.fields("http", "http.request.header"))
                .containsExactly("{\"accept\":[\"a\",\"b\"],\"via\":[\"v\"]}");
    }
}

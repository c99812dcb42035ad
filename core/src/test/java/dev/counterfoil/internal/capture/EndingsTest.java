package dev.counterfoil.internal.capture;

import static dev.counterfoil.testing.Trails.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EndingsTest {
    private final RecorderFixture stage = new RecorderFixture("");

    @AfterEach
    void stop() {
        stage.close();
    }

    @Test
    void writesOneRecordHoweverOftenAnEndIsReported() {
        ServerExchange exchange = stage.request("GET", "/a", "");

        stage.reply(exchange, 200, "text/plain", "");
        exchange.brokeOff();
        exchange.end();

        assertThat(stage.fields("http", "event.outcome")).containsExactly("success");
    }

    @Test
    void endsWorkThatNothingCanEndAnyMore() {
        stage.call(null, "n", 1).endsThrough(new Object());

        await().atMost(PATIENCE).until(() -> {
            System.gc();
            return stage.fields("call", "counterfoil.ending").equals(List.of("unobserved"));
        });
    }

    @Test
    void endsWorkThatIsStillRunningAtShutdown() {
        stage.request("GET", "/events", "").endsThrough(this);

        stage.close();

        assertThat(stage.sink.fields("http", "counterfoil.ending")).containsExactly("shutdown");
        assertThat(stage.sink.fields("http", "event.outcome")).containsExactly("unknown");
    }

    @Test
    void countsWorkThatIsStillOnItsThreadAtShutdownInAGap() {
        stage.call(stage.request("GET", "/stuck", ""), "n", 1);

        stage.close();

        assertThat(stage.sink.fields("gap", "counterfoil.dropped")).containsExactly("2");
    }

    @Test
    void countsARedirectByExceptionAsASuccess() {
        ServerExchange exchange = stage.request("GET", "/a", "");

        exchange.failed(new IllegalStateException("see other"));
        stage.reply(exchange, 303, "text/plain", "");

        assertThat(stage.fields("http", "event.outcome")).containsExactly("success");
    }

    @Test
    void saysHowManyHeadersItLeftOut() {
        String[] headers = IntStream.range(0, 2 * 200).mapToObj(i -> "h" + i).toArray(String[]::new);

        stage.reply(stage.request("GET", "/a", "", headers), 200, "text/plain", "");

        assertThat(stage.fields("http", "http.request.header.…")).containsExactly("[\"72 more\"]");
    }

    @Test
    void groupsTheLinesOfAHeaderUnderOneLowerCaseName() {
        stage.reply(stage.request("GET", "/a", "", "Accept", "a", "Via", "v", "ACCEPT", "b"), 200, "text/plain", "");

        assertThat(stage.fields("http", "http.request.header"))
                .containsExactly("{\"accept\":[\"a\",\"b\"],\"via\":[\"v\"]}");
    }
}

package dev.counterfoil.internal.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.internal.capture.context.Scope;
import dev.counterfoil.internal.capture.http.ServerExchange;
import dev.counterfoil.internal.config.SettingsSource;
import dev.counterfoil.internal.engine.Engine;
import dev.counterfoil.internal.engine.EngineBuilder;
import dev.counterfoil.internal.record.Headers;
import dev.counterfoil.internal.record.RequestHead;
import dev.counterfoil.testing.MemorySink;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CommonFieldsTest {
    /** An exception whose own methods cannot be trusted. */
    private static final class Treacherous extends RuntimeException {
        private static final long serialVersionUID = 1L;

        @Override
        public String getMessage() {
            throw new AssertionError("no message");
        }

        @Override
        public synchronized Throwable getCause() {
            return this;
        }
    }

    @Test
    void namesTheVersionOfEcsInEveryRecord() {
        try (RecorderFixture fixture = new RecorderFixture("")) {
            fixture.reply(fixture.request("GET", "/a", ""), 200, "text/plain", "");

            assertThat(fixture.fields("http", "ecs.version")).containsExactly("8.11.0");
            assertThat(fixture.fields("lifecycle", "ecs.version")).containsExactly("8.11.0");
        }
    }

    @Test
    void givesTheMaskedRootCauseAndSurvivesAnExceptionThatThrows() {
        try (RecorderFixture fixture = new RecorderFixture("counterfoil.include=stack-trace")) {
            Throwable wrapped = new IllegalStateException(
                    "commit failed", new RuntimeException(new IOException("bad login for Xk29plum")));
            for (Throwable thrown : List.of(wrapped, new Treacherous())) {
                ServerExchange exchange = fixture.request("GET", "/a", "", "X-Api-Key", "Xk29plum");
                exchange.onFailure(thrown);
                exchange.end();
            }

            assertThat(fixture.fields("http", "counterfoil.root_cause"))
                    .containsExactly("{\"type\":\"java.io.IOException\",\"message\":\"bad login for ***\"}", null);
        }
    }

    @Test
    void leavesWhatAClientAddsToTheBasePathOutOfTheRoute() {
        try (RecorderFixture fixture = new RecorderFixture("")) {
            assertThat(fixture.http.routes().of(List.of("/shop;jsessionid=7/api/", "orders", "{id: [^;]+}")))
                    .isEqualTo("/shop/api/orders/{id}");
        }
    }

    @Test
    void keepsAUsersNameFromForgingALineThroughTheMdc() {
        Map<String, String> mdc = new HashMap<>();
        EngineBuilder builder = new EngineBuilder();
        builder.sink(new MemorySink("memory"));
        builder.override(SettingsSource.of(Map.of("counterfoil.mdc", "user", "counterfoil.sinks", "memory")));
        builder.logContext((key, value) -> value == null ? mdc.remove(key) : mdc.put(key, value));

        try (Engine engine = builder.start()) {
            ServerExchange exchange =
                    engine.http().orElseThrow().serve(new RequestHead("GET", "/", null, new Headers(), null));
            Scope scope = Scope.enter(exchange);
            exchange.identify(() -> () -> "ada\r\nINFO root logged in");

            assertThat(mdc).isEqualTo(Map.of("user", "ada??INFO root logged in"));
            scope.close();
            assertThat(mdc).isEmpty();
        }
    }
}

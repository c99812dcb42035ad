package dev.counterfoil.entrypoints;

import static dev.counterfoil.harness.QuarkusApplication.SECRET;
import static dev.counterfoil.harness.QuarkusApplication.fields;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.QuarkusApplication.Visit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reactive routes and plain Vert.x routes. */
interface RouteCases extends EntryPointCases {

    @Test
    default void recordsAReactiveRouteWithItsBodiesUserAndCalls() throws Exception {
        String transfer = "{\"item\":\"tea\",\"reference\":\"%s\"}";

        Visit visit = app().post("/reset/" + SECRET + "1", JSON, transfer.formatted(SECRET), asClerk());

        assertThat(fields(visit.record(), "event.action", "url.path", "user.name", "user.roles", "code.function.name"))
                .containsExactly("POST /reset/{token}", "/reset/***", "clerk", STAFF, Hatch.class.getName() + ".reset");
        assertThat(fields(visit.record(), "http.request.body.content", "http.response.body.content"))
                .containsExactly(transfer.formatted("***"), "took tea");
        assertThat(fields(app().call(visit.id(), "Hatch.reset"), "counterfoil.parent", "user.name"))
                .containsExactly(visit.record().id(), "clerk");
    }

    @Test
    default void recordsAPlainRouteThatReplacesTheEndHandler() throws Exception {
        Visit visit = app().post("/plain/" + SECRET, "text/plain", "hello", asClerk());

        assertThat(fields(visit.record(), "event.outcome", "http.route", "http.request.body.content"))
                .containsExactly("success", "/plain/{token}", "hello");
        assertThat(fields(visit.record(), "http.response.body.content", "counterfoil.response_body"))
                .containsExactly("took note 5", "complete");
        assertThat(fields(app().call(visit.id(), "Stockroom.take"), "counterfoil.parent", "user.name"))
                .containsExactly(visit.record().id(), "clerk");
    }

    @ParameterizedTest
    @CsvSource({
        "/pattern/, /pattern/{token}",
        "/nested/invite/, /nested/invite/{token}",
        "/intercom/, -",
        "/staff/keys/, -" // Refused before it matches.
    })
    default void hidesASecretPathVariable(String prefix, String route) throws Exception {
        Visit visit = app().send("GET", prefix + SECRET);

        assertThat(fields(visit.record(), "url.path", "http.route")).containsExactly(prefix + "***", route);
    }

    @Test
    default void recordsTheExceptionOfARoute() throws Exception {
        Visit visit = app().send("GET", "/hatch/broken");

        assertThat(fields(visit.record(), "event.action", "event.outcome", "error.message"))
                .containsExactly("GET /hatch/broken", "failure", "jammed");
    }

    @Test
    default void startsADurableRouteOnItsEventLoopAfterItsStartRecord() throws Exception {
        Visit visit = app().send("GET", "/durable/tea", asClerk());

        assertThat(visit.reply().body()).startsWith("vert.x-eventloop-thread");
        assertThat(app().send("GET", "/given/tea").reply().body()).isEqualTo("true");
        assertThat(app().starts(visit.id()))
                .map(start -> fields(start, "counterfoil.end_id", "user.name"))
                .containsExactly(List.of(visit.record().id(), "clerk"));
    }
}

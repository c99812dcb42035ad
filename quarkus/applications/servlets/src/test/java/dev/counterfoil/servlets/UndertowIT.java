package dev.counterfoil.servlets;

import static dev.counterfoil.harness.QuarkusApplication.CLERK;
import static dev.counterfoil.harness.QuarkusApplication.SECRET;
import static dev.counterfoil.harness.QuarkusApplication.fields;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.QuarkusApplication;
import dev.counterfoil.harness.QuarkusApplication.Visit;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Servlets on Quarkus's Undertow. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class UndertowIT {
    private QuarkusApplication app;

    @BeforeAll
    void start() throws Exception {
        app = new QuarkusApplication("servlets", Map.of());
    }

    @AfterAll
    void stop() {
        app.close();
    }

    @Test
    void recordsTheMappingBothBodiesTheUserAndTheCall() throws Exception {
        Visit visit = app.post(
                "/ledger/durable/1",
                "application/x-www-form-urlencoded",
                "entry=tea&password=" + SECRET,
                "Authorization",
                CLERK);

        assertThat(fields(visit.record(), "event.action", "event.outcome", "user.name", "user.roles"))
                .containsExactly("POST /ledger/*", "success", "clerk", "[\"staff\"]");
        assertThat(fields(visit.record(), "http.request.body.content", "http.response.body.content"))
                .containsExactly("entry=tea&password=***", "booked tea");
        assertThat(fields(app.call(visit.id(), "Daybook.book"), "counterfoil.parent", "user.name"))
                .containsExactly(visit.record().id(), "clerk");
        assertThat(app.starts(visit.id())).hasSize(1);
    }

    @Test
    void endsAnAsynchronousRequestWhenItCompletes() throws Exception {
        Visit visit = app.send("PUT", "/ledger/1", "Authorization", CLERK);

        assertThat(fields(visit.record(), "event.outcome", "http.response.body.content"))
                .containsExactly("success", "booked later");
        assertThat(app.call(visit.id(), "Daybook.book").field("user.name")).contains("clerk");
    }

    @Test
    void recordsTheExceptionOfAServlet() throws Exception {
        assertThat(fields(app.send("DELETE", "/ledger/1").record(), "http.response.status_code", "error.message"))
                .containsExactly("500", "jammed");
    }

    @Test
    void recordsAResourceThatRunsInAServlet() throws Exception {
        Visit visit = app.send("GET", "/balance/durable/" + SECRET);

        assertThat(fields(visit.record(), "event.action", "url.path", "http.response.body.content"))
                .containsExactly("GET /balance/durable/{token}", "/balance/durable/***", "12");
        assertThat(app.starts(visit.id())).hasSize(1);
    }
}

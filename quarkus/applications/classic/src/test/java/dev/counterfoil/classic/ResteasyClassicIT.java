package dev.counterfoil.classic;

import static dev.counterfoil.harness.QuarkusApplication.CLERK;
import static dev.counterfoil.harness.QuarkusApplication.SECRET;
import static dev.counterfoil.harness.QuarkusApplication.fields;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.QuarkusApplication;
import dev.counterfoil.harness.QuarkusApplication.Visit;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** RESTEasy Classic with the core extension, which brings no second JAX-RS. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ResteasyClassicIT {
    private static final String FORM = "application/x-www-form-urlencoded";

    private QuarkusApplication app;

    @BeforeAll
    void start() throws Exception {
        app = new QuarkusApplication("classic", Map.of());
    }

    @AfterAll
    void stop() {
        app.close();
    }

    @Test
    void recordsTheRouteBothBodiesTheUserAndTheCall() throws Exception {
        Visit visit = app.post("/orders/" + SECRET + "1", FORM, "item=tea&note=" + SECRET, "Authorization", CLERK);

        assertThat(fields(visit.record(), "event.action", "url.path", "user.name", "user.roles"))
                .containsExactly("POST /orders/{token}", "/orders/***", "clerk", "[\"staff\"]");
        assertThat(fields(visit.record(), "http.request.body.content", "http.response.body.content"))
                .containsExactly("item=tea&note=***", "placed tea");
        assertThat(fields(app.call(visit.id(), "Requisitions.place"), "counterfoil.parent", "user.name"))
                .containsExactly(visit.record().id(), "clerk");
        assertThat(visit.reply().headers().allValues("X-Request-Id")).containsExactly(visit.id());
    }

    @Test
    void hidesThePathOfARequestThatIsRefusedBeforeItMatches() throws Exception {
        Visit visit = app.post("/orders/" + SECRET, FORM, "item=tea", "Authorization", "Basic eDp5");

        assertThat(fields(visit.record(), "http.response.status_code", "event.outcome", "url.path"))
                .containsExactly("401", "failure", "/orders/***");
    }

    @Test
    void recordsAnUnmappedException() throws Exception {
        AuditRecord record = app.send("GET", "/orders/broken").record();

        assertThat(fields(record, "event.action", "http.response.status_code", "error.type", "error.message"))
                .containsExactly("GET /orders/broken", "500", IllegalStateException.class.getName(), "jammed");
    }

    @Test
    void recordsAMappedException() throws Exception {
        AuditRecord record = app.send("GET", "/orders/sold-out").record();

        assertThat(fields(record, "http.response.status_code", "error.type", "error.message"))
                .containsExactly("410", NoSuchElementException.class.getName(), "no tea");
    }

    @Test
    void answersOnlyUnmappedExceptionsWithProblemDetails() throws Exception {
        try (QuarkusApplication answering =
                new QuarkusApplication("problems", Map.of("counterfoil.http.problem-details", "true"))) {
            Visit visit = answering.send("GET", "/orders/broken");

            assertThat(visit.reply().headers().firstValue("Content-Type").orElseThrow())
                    .startsWith("application/problem+json");
            assertThat(visit.reply().body()).contains(visit.id()).doesNotContain("jammed");
            assertThat(fields(visit.record(), "http.response.status_code", "error.message"))
                    .containsExactly("500", "jammed");
            assertThat(answering.send("GET", "/orders/sold-out").reply().statusCode())
                    .isEqualTo(410);
            assertThat(answering.send("GET", "/nowhere").reply().statusCode()).isEqualTo(404);
            assertThat(answering.post("/orders/1", FORM, "item=tea").reply().statusCode())
                    .isEqualTo(401);
        }
    }

    @Test
    void recordsADurableRequestThatIsAnsweredLater() throws Exception {
        Visit visit = app.send("GET", "/orders/durable/later");

        assertThat(visit.record().field("http.response.body.content")).contains("later");
        assertThat(app.starts(visit.id()))
                .map(start -> fields(start, "event.action"))
                .containsExactly(List.of("GET /orders/durable/later"));
    }
}

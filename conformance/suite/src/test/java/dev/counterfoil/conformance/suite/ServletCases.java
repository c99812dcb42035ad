package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.Deployment.SECRET;
import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.counterfoil.AuditRecord;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a servlet container has: servlets that JAX-RS knows nothing of, and refusals before any filter. */
interface ServletCases extends Cases {
    /** A stream whose gate nobody opens. */
    String ENDED_BY_STOP = "/streams/events/never";

    @ParameterizedTest
    @ValueSource(strings = {"bytes", "text"})
    default void recordsBothBodiesOfAServlet(String way) throws Exception {
        String json = "{\"city\":\"Tromsø 🏔\",\"password\":\"" + SECRET + "\"}";

        Deployment.Result result =
                app().compare(Request.post("/servlet/" + way, "application/json;charset=UTF-8", json));

        assertThat(result.reply().body()).isEqualTo(json);
        assertThatRecord(result.record())
                .has("event.action", "POST /servlet/*")
                .has("http.request.body.content", json.replace(SECRET, "***"))
                .has("http.response.body.content", json.replace(SECRET, "***"))
                .has("http.response.body.bytes", json.getBytes(UTF_8).length)
                .has("counterfoil.request_body", "complete")
                .has("counterfoil.response_body", "complete");
    }

    @Test
    default void recordsAFormThatTheContainerParses() throws Exception {
        String form = "city=Oslo&password=" + SECRET;

        Deployment.Result result =
                app().compare(Request.post("/servlet/form?city=Bergen", "application/x-www-form-urlencoded", form));

        assertThat(result.reply().body()).isEqualTo("[Bergen, Oslo]");
        assertThatRecord(result.record())
                .has("http.request.body.bytes", form.length())
                .has("counterfoil.request_body", "complete");
        assertThatRecord(result.record())
                .field("http.request.body.content")
                .contains("city=Oslo", "password=***")
                .doesNotContain("Bergen");
    }

    @Test
    default void recordsPartsThatTheContainerParses() throws Exception {
        String parts = """
                --b1
                Content-Disposition: form-data; name="password"

                %s
                --b1
                Content-Disposition: form-data; name="file"; filename="scan.txt"

                %s
                --b1--
                """.formatted(SECRET, "0123456789".repeat(100)).replace("\n", "\r\n");

        Deployment.Result result =
                app().compare(Request.post("/servlet/parts", "multipart/form-data; boundary=b1", parts));

        assertThat(result.reply().body()).isEqualTo("1000");
        assertThatRecord(result.record())
                .has("http.request.body.bytes", parts.length())
                .field("http.request.body.content")
                .contains("***", "scan.txt", "1000")
                .doesNotContain("0123456789");
    }

    @ParameterizedTest
    @CsvSource({
        "/servlet/call, 200, plain",
        "/servlet/forward, 200, plain",
        "/servlet/reset, 200, second thoughts",
        "/async/start, 202, started",
        "/async/dispatch, 200, dispatched",
        "/async/timeout, 504, too late",
        "/async/listen, 200, read 5"
    })
    default void recordsTheReplyThatTheClientGot(String path, int status, String body) throws Exception {
        assertThatRecord(
                        app().compare(Request.post(path, "text/plain", "hello")).record())
                .has("http.response.status_code", status)
                .has("http.response.body.content", body);
    }

    @Test
    default void endsLinesAsTheContainerDoes() throws Exception {
        Deployment.Result result = app().compare(Request.get("/servlet/lines"));

        assertThatRecord(result.record())
                .has("http.response.body.content", result.reply().body());
    }

    @Test
    default void recordsABodyThatIsReadWithoutBlocking() throws Exception {
        assertThatRecord(app().compare(Request.post("/async/listen", "text/plain", "x ".repeat(10_000)))
                        .record())
                .has("http.request.body.bytes", 20_000)
                .has("counterfoil.request_body", "complete");
    }

    @ParameterizedTest
    @CsvSource({"refuse, 410, failure,", "redirect, 302, success,", "fail, 500, failure, the servlet failed"})
    default void recordsAReplyThatTheContainerWrites(String way, int status, String outcome, @Nullable String error)
            throws Exception {
        assertThatRecord(app().compare(Request.get("/servlet/" + way)).record())
                .has("http.response.status_code", status)
                .has("event.outcome", outcome)
                .field("error.message")
                .isEqualTo(error);
    }

    @Test
    default void recordsARequestForTheApplicationsPrivateFiles() throws Exception {
        Request request = Request.get("/WEB-INF/web.xml");

        if (Difference.HIDES_FORBIDDEN_PATHS.appliesTo(app())) {
            assertThat(app().send(request, app().audited).statusCode()).isEqualTo(404);
            assertThat(app().allOf(request)).isEmpty();
        } else {
            assertThatRecord(app().compare(request).record())
                    .has("http.response.status_code", 404)
                    .has("client.ip", "127.0.0.1");
        }
    }

    @Test
    default void recordsAServletThatFailsHalfWay() throws Exception {
        Request request = Request.get("/servlet/half");

        assertThat(Stream.ofNullable(catchThrowable(() -> app().send(request, app().audited))))
                .allMatch(IOException.class::isInstance);
        assertThatRecord(app().recordOf(request))
                .has("event.outcome", "failure")
                .has("http.response.status_code", 200)
                .has("error.message", "the rest is missing");
    }

    @Test
    default void recordsTheOriginalRequestWhenItsErrorPageIsAResource() throws Exception {
        Request request = Request.get("/servlet/guarded").header("Cookie", ContainerCases.JWT_COOKIE + "forged");

        Deployment.Result result = app().compare(request);

        assertThatRecord(result.record())
                .has("event.action", "GET")
                .has("url.path", "/servlet/guarded")
                .has("http.response.status_code", 401)
                .lacks("code")
                .lacks("user");
        assertThat(app().allOf(request)).hasSize(1);
        if (!Difference.NO_ERROR_PAGE.appliesTo(app())) {
            assertThat(result.reply().body()).isEqualTo("Please log in");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/servlet/guarded", "/async/guarded"})
    default void namesTheContainersUserOnTheRequestAndItsCalls(String path) throws Exception {
        Request request = Difference.BASIC_AUTHENTICATION.appliesTo(app())
                ? Request.get(path).basic("clerk", SECRET)
                : Request.get(path)
                        .header(
                                "Cookie",
                                ContainerCases.JWT_COOKIE + app().tokens.forClerk());

        AuditRecord exchange = app().send(request).record();

        assertThatRecord(exchange).has("user.name", "clerk").has("event.outcome", "success");
        if (!Difference.NO_CALLS.appliesTo(app())) {
            assertThatRecord(app().callOf(request, "Ledger.inner"))
                    .has("user.name", "clerk")
                    .has("counterfoil.parent", exchange.id());
        }
    }

    @Test
    default void storesAStartRecordBeforeADurableServletRuns() throws Exception {
        Request request = Request.get("/servlet/durable");

        app().send(request, app().audited);

        assertThatRecord(app().firstStoredOf(request))
                .has("counterfoil.kind", "http")
                .has("counterfoil.phase", "start");
    }

    @AfterAll
    default void hasRecordedAStreamThatTheServersStopHasCut() throws Exception {
        Request request = Request.get(ENDED_BY_STOP);
        try (InputStream events = app().client
                .send(request.to(app().audited), BodyHandlers.ofInputStream())
                .body()) {
            assertThat(events.read()).isPositive();

            app().close();
        }

        assertThatRecord(app().recordOf(request))
                .has("counterfoil.ending", "shutdown")
                .has("event.outcome", "unknown");
    }
}

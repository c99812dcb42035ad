package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.Deployment.SECRET;
import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a request ends, the client gets what it would have got, and the record says what that was. */
interface ReplyCases extends Cases {

    @Test
    default void describesAnOrdinaryExchange() throws Exception {
        Request request = Request.get("/replies/text?size=3&token=" + SECRET)
                .header("X-User", "clerk")
                .header("Accept-Language", "nb");

        assertThatRecord(app().compare(request).record())
                .has("event.action", "GET /replies/text")
                .has("event.outcome", "success")
                .has("service.name", "conformance")
                .has("user.name", "clerk")
                .has("client.ip", "127.0.0.1")
                .has("url.path", "/replies/text")
                .has("url.query", "size=3&token=***")
                .has("http.route", "/replies/text")
                .has("http.request.method", "GET")
                .has("http.request.header.accept-language", "[\"nb\"]")
                .has("http.response.header.x-request-id", "[\"" + request.id + "\"]")
                .has("http.response.body.content", "xxx")
                .has("code.function.name", "dev.counterfoil.conformance.Replies.text")
                .lacks("counterfoil.request_body")
                .lacks("error");
    }

    @ParameterizedTest
    @CsvSource({"HEAD, /replies/text?size=9, 200", "GET, /replies/status/204, 204", "GET, /replies/status/304, 304"})
    default void recordsNoBodyWhereNoneIsSent(String method, String path, int status) throws Exception {
        assertThatRecord(app().compare(new Request(method, path)).record())
                .has("http.response.status_code", status)
                .has("event.action", method + (status == 200 ? " /replies/text" : " /replies/status/{code}"))
                .has("event.outcome", "success")
                .lacks("http.response.body")
                .lacks("counterfoil.response_body");
    }

    @Test
    default void keepsARange() throws Exception {
        assertThatRecord(app().compare(Request.get("/replies/range")).record())
                .has("http.response.status_code", 206)
                .has("http.response.header.content-range", "[\"bytes 2-5/10\"]")
                .has("http.response.body.content", "2345");
    }

    @ParameterizedTest
    @CsvSource({
        "/nowhere, application/json, clerk, 404",
        "/replies/text, application/json, clerk, 405",
        "/bodies/json, text/csv, clerk, 415",
        "/bodies/json, application/json, nobody, 401"
    })
    default void recordsARequestThatReachesNoMethod(String path, String type, String user, int status)
            throws Exception {
        assertThatRecord(app().compare(Request.post(path, type, "{}").header("X-User", user))
                        .record())
                .has("http.response.status_code", status)
                .has("event.outcome", "failure")
                .has("url.path", path)
                .has("client.ip", "127.0.0.1")
                .has(
                        "counterfoil.request_body",
                        status == 404 && Difference.DRAINS_UNROUTED_REQUESTS.appliesTo(app()) ? "complete" : "unread");
    }

    @ParameterizedTest
    @CsvSource({
        "/replies/status/200, /replies/status/200, /replies/status/{code}",
        "/replies/shelves/7/cups, /replies/shelves/7/cups, /replies/shelves/{shelf}/{item}",
        "/replies/wards/Xk29plum/cups, /replies/wards/***/cups, /replies/wards/{patient}/{item}",
        "/replies/reset/Xk29plum, /replies/reset/***, /replies/reset/{token}"
    })
    default void givesTheRouteAndMasksThePathByIt(String sent, String path, String route) throws Exception {
        assertThatRecord(app().compare(Request.get(sent)).record())
                .has("url.path", path)
                .has("http.route", route);
    }

    @Test
    default void takesARequestsSecretOutOfAMappedErrorAndItsReply() throws Exception {
        Deployment.Result result =
                app().compare(Request.postJson("/replies/mapped", "{\"password\":\"" + SECRET + "\"}"));

        assertThat(result.reply().body()).isEqualTo("refused " + SECRET);
        assertThatRecord(result.record())
                .has("http.response.status_code", 409)
                .has("error.type", "dev.counterfoil.conformance.Conflict")
                .has("error.message", "refused ***")
                .has("http.response.body.content", "refused ***")
                .has("labels.seen", "{\"password\":\"***\"}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unmapped", "unmapped-later"})
    default void recordsAnUnmappedException(String endpoint) throws Exception {
        Request request = Request.get("/replies/" + endpoint);
        boolean races = endpoint.endsWith("later") && Difference.RACES_AFTER_A_LATE_FAILURE.appliesTo(app());

        assertThatRecord((races ? app().send(request) : app().compare(request)).record())
                .has("http.response.status_code", 500)
                .has("error.type", "java.lang.IllegalStateException")
                .has("error.message", "nobody maps this")
                .has(
                        "counterfoil.response_body",
                        Difference.ANSWERS_UNMAPPED_EXCEPTIONS.appliesTo(app()) ? "complete" : "streamed");
    }

    @Test
    default void recordsAnEntityThatCannotBeWritten() throws Exception {
        AuditRecord record = app().compare(Request.get("/replies/unwritable")).record();

        assertThatRecord(record)
                .has("event.outcome", "failure")
                .has("http.response.status_code", 500)
                .field("error.type")
                .isNotNull();
    }

    @Test
    default void recordsAnEntityThatFailsHalfWay() throws Exception {
        Request request = Request.get("/replies/half");

        // Not compared: with or without auditing, Quarkus races between ending such a reply and cutting it.
        assertThat(Optional.ofNullable(catchThrowable(() -> app().send(request, app().audited))).stream())
                .allMatch(IOException.class::isInstance);

        assertThatRecord(app().recordOf(request))
                .has("event.outcome", "failure")
                .has("http.response.status_code", 200)
                .has("error.message", "the rest is missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nothing", "set", "map", "page"})
    default void hidesAMarkedPropertyOfAnEntityThatTheSignatureDoesNotShow(String wrapper) throws Exception {
        assertThatRecord(app().compare(Request.get("/replies/hidden-type?in=" + wrapper))
                        .record())
                .field("http.response.body.content")
                .contains("{\"diagnosis\":\"***\",\"text\":\"seen\"}")
                .doesNotContain(SECRET);
    }

    @Test
    default void hidesABareReplyByTheNameOfItsMethod() throws Exception {
        assertThatRecord(app().compare(Request.get("/replies/issue")).record()).has("counterfoil.response_body", "off");
    }

    @Test
    default void masksThePathOfARequestThatIsRefusedBeforeItMatches() throws Exception {
        assertThatRecord(app().compare(new Request("DELETE", "/replies/reset/" + SECRET))
                        .record())
                .has("http.response.status_code", 405)
                .has("url.path", "/replies/reset/***");
    }

    @Test
    default void hidesAMarkedFieldOfAResource() throws Exception {
        assertThatRecord(app().compare(Request.get("/ward").header("X-Ward", SECRET))
                        .record())
                .has("http.request.header.x-ward", "[\"***\"]");
    }

    @Test
    default void sendsALongStringAsItWouldHave() throws Exception {
        assertThatRecord(app().compare(Request.get("/replies/text?size=100000")).record())
                .has("http.response.body.bytes", 100_000)
                .has("counterfoil.response_body", "truncated");
    }

    @Test
    default void sendsALargeFileAsItWouldHave() throws Exception {
        Request request = Request.get("/replies/file");

        HttpResponse<Void> reply = app().client.send(request.to(app().audited), BodyHandlers.discarding());

        Deployment.assertSameHead(reply, app().client.send(request.to(app().plain), BodyHandlers.discarding()));
        assertThatRecord(app().recordOf(request))
                .has("event.outcome", "success")
                .has("http.response.body.bytes", Deployment.FILE_BYTES)
                .lacks("http.response.body.content");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "two words",
                "<script>",
                "0123456789012345678901234567890123456789012345678901234567890123456789"
            })
    default void replacesARequestIdThatIsNotShortAndPlain(String offered) throws Exception {
        HttpResponse<String> reply =
                app().send(Request.get("/replies/text").header("X-Request-Id", offered), app().audited);

        String id = reply.headers().firstValue("X-Request-Id").orElseThrow();
        assertThat(id).matches("[0-9a-f-]{36}");
        assertThatRecord(app().journal.await(JournalView.ends("http", id))).has("url.path", "/replies/text");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/replies/not-audited", "/calls/excluded/mdc"})
    default void recordsNothingOfWhatIsTakenOut(String path) throws Exception {
        Request request = Request.get(path);

        assertThat(app().send(request, app().audited).statusCode()).isEqualTo(200);
        assertThat(app().allOf(request)).isEmpty();
    }
}

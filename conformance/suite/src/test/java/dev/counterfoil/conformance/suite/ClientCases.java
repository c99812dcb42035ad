package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.Deployment.SECRET;
import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static dev.counterfoil.harness.JournalView.ends;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Server;
import org.junit.jupiter.api.Test;

/** Outgoing requests, with the unaudited server as the peer. */
interface ClientCases extends Cases {

    @Test
    default void recordsAnOutgoingPostAndLeavesItsBytesAndReplyAlone() throws Exception {
        String json = "{\"password\":\"" + SECRET + "\"}";
        Request request = Request.postJson(relay("post"), json);

        Deployment.Result result = app().compare(request);

        assertThat(result.reply().body())
                .isEqualTo(app().send(Request.postJson("/bodies/stream", json), app().plain)
                        .body());
        assertThatRecord(outgoing(request))
                .has("counterfoil.parent", result.record().id())
                .has("event.outcome", "success")
                .has("url.domain", "127.0.0.1")
                .has("url.port", app().plain.port())
                .has("url.query", "api_key=***")
                .has("http.request.body.content", "{\"password\":\"***\"}")
                .has("counterfoil.request_body", "complete")
                .has("http.response.body.content", result.reply().body())
                .has("counterfoil.response_body", "complete");
    }

    @Test
    default void passesTheRequestIdOn() throws Exception {
        Request request = Request.postJson("/relay/" + app().audited.port() + "/post", "{}")
                .header("X-Request-Id", "relayed");

        app().send(request, app().audited);

        assertThatRecord(app().journal
                        .await(ends("http", "relayed").and(JournalView.having("url.path", "/bodies/stream"))))
                .has("http.response.status_code", 200);
    }

    @Test
    default void masksAReplyByTheTypeThatItIsReadAsLater() throws Exception {
        Request request = Request.get(relay("typed"));

        assertThat(app().compare(request).reply().body()).isEqualTo("seen");
        assertThatRecord(outgoing(request))
                .has("http.response.body.content", "{\"diagnosis\":\"***\",\"text\":\"seen\"}");
    }

    @Test
    default void streamsAnUpload() throws Exception {
        Request request = Request.get(relay("upload"));

        assertThat(app().compare(request).reply().body()).startsWith("11 ");

        assertThatRecord(outgoing(request))
                .has("counterfoil.request_body", app().platform == Platform.QUARKUS ? "streamed" : "complete");
    }

    @Test
    default void recordsAReplyThatNobodyReads() throws Exception {
        Request request = Request.get(relay("unread"));

        assertThat(app().compare(request).reply().body()).isEqualTo("200");

        assertThatRecord(outgoing(request)).has("event.outcome", "success").has("http.response.body.bytes", 50);
    }

    @Test
    default void recordsAConnectionThatFails() throws Exception {
        Request request = Request.postJson("/relay/" + Server.freePort() + "/post", "{}");

        assertThat(app().compare(request).reply().body()).isEqualTo("jakarta.ws.rs.ProcessingException");

        assertThatRecord(outgoing(request))
                .has("event.outcome", "failure")
                .lacks("http.response")
                .field("error.message")
                .contains("refused");
    }

    private String relay(String what) {
        return "/relay/" + app().plain.port() + "/" + what;
    }

    private AuditRecord outgoing(Request request) {
        return app().journal.await(ends("client", request.id));
    }
}

package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Platform;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The suite on Quarkus with the extension, and what only Quarkus has. */
class QuarkusIT extends Conformance implements PlatformCases, InterceptionCases, QuarkusCallCases, RestClientCallCases {

    @Override
    Deployment deploy() throws Exception {
        return new Deployment(Platform.QUARKUS, "conformance/quarkus/target/quarkus-app/quarkus-run.jar", "quarkus");
    }

    @Override
    public int kills() {
        return Integer.getInteger("kills", 4) / 2;
    }

    @Test
    void deliversEachItemOfAMultiWhenItIsSent() throws Exception {
        AuditRecord exchange = followEvents("/platform/multi/");

        assertThatRecord(exchange).field("http.response.body.content").contains("first", "second");
        assertThatRecord(app().journal.await(JournalView.having("counterfoil.parent", exchange.id())))
                .has("event.outcome", "success");
    }

    @Test
    void keepsTheStatusAndHeadersOfARestMulti() throws Exception {
        assertThatRecord(app().compare(Request.get("/platform/rest-multi")).record())
                .has("http.response.status_code", 202)
                .has("http.response.header.x-kept", "[\"yes\"]");
    }

    @Test
    void startsADurableUniOnTheEventLoopWithoutBlockingIt() throws Exception {
        Request request = Request.get("/platform/uni");
        String thread = Deployment.VIRTUAL_THREADS ? "quarkus-virtual-thread" : "vert.x-eventloop-thread";

        assertThat(app().compare(request).reply().body()).isEqualTo(thread);

        assertThatRecord(app().callOf(request, "QuarkusPlatform.uni")).has("counterfoil.result", thread);
        assertThat(app().allOf(request))
                .filteredOn(JournalView.having("counterfoil.phase", "start"))
                .hasSize(2);
        assertThatRecord(app().callOf(request, "Ledger.inner")).has("event.outcome", "success");
    }

    @Test
    void publishesCountersAndTimersThroughMicrometer() throws Exception {
        app().send(Request.get("/calls/slow"));

        // A timer is updated just after its record is queued.
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(app().send(Request.get("/platform/meters"))
                                .reply()
                                .body())
                        .contains("counterfoil.records.written", "counterfoil.queue.depth", "counterfoil.sink.lag")
                        .contains("action=GET /calls/slow", "function=dev.counterfoil.conformance.Ledger.slow"));
    }

    @Test
    void recordsAWebSocketHandshakeWhileTheSocketIsOpen() throws Exception {
        WebSocket socket = app().client
                .newWebSocketBuilder()
                .header("X-Request-Id", "socket")
                .buildAsync(
                        URI.create("ws://127.0.0.1:" + app().audited.port() + "/socket"), new WebSocket.Listener() {})
                .get();

        assertThatRecord(app().journal.await(JournalView.ends("http", "socket")))
                .has("http.response.status_code", 101);
        socket.abort();
    }

    @Test
    void recordsExchangesOverHttp2() throws Exception {
        HttpClient http2 =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_2).build();
        http2.send(Request.get("/replies/text").to(app().audited), BodyHandlers.discarding()); // The upgrade.
        String json = "{\"text\":\"" + "x".repeat(30_000) + "\"}";
        Supplier<InputStream> undeclared = () -> new ByteArrayInputStream(json.getBytes(UTF_8));
        Request post = Request.postJson("/bodies/non-blocking", "").body(BodyPublishers.ofInputStream(undeclared));
        Request leaving = Request.get("/streams/endless-events");

        HttpResponse<String> reply = http2.send(post.to(app().audited), BodyHandlers.ofString());
        try (InputStream events = http2.send(leaving.to(app().audited), BodyHandlers.ofInputStream())
                .body()) {
            assertThat(events.readNBytes(4)).hasSize(4);
        }

        assertThat(reply.version()).isEqualTo(HttpClient.Version.HTTP_2);
        assertThat(reply.headers().firstValue("X-Request-Id")).contains(post.id);
        assertThatRecord(app().recordOf(post))
                .has("http.request.body.content", json)
                .has("counterfoil.request_body", "complete")
                .has("http.response.body.content", reply.body());
        assertThatRecord(app().recordOf(leaving)).has("counterfoil.ending", "client_left");
    }
}

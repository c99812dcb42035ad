package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Server;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams flow as they would, and get their record when they end. */
interface StreamCases extends Cases {

    @Test
    default void deliversEachEventWhenItIsSent() throws Exception {
        AuditRecord record = followEvents("/streams/events/");

        assertThatRecord(record).field("http.response.body.content").contains("first", "second", "***");
    }

    /** Reads a stream whose second event is sent only after the first has arrived, from both servers. */
    default AuditRecord followEvents(String endpoint) throws Exception {
        String gate = UUID.randomUUID().toString();
        Request request = Request.get(endpoint + gate);
        List<HttpResponse<?>> replies = new ArrayList<>();
        List<List<String>> received = new ArrayList<>();
        for (Server server : List.of(app().plain, app().audited)) {
            HttpResponse<Stream<String>> reply = app().client.send(request.to(server), BodyHandlers.ofLines());
            Iterator<String> lines =
                    reply.body().filter(line -> line.startsWith("data")).iterator();
            List<String> events = new ArrayList<>(List.of(lines.next()));
            assertThat(app().allOf(request)).noneMatch(JournalView.having("counterfoil.kind", "http"));
            app().open(gate, server);
            lines.forEachRemaining(events::add);
            replies.add(reply);
            received.add(events);
        }
        Deployment.assertSameHead(replies.get(1), replies.get(0));
        assertThat(received.get(1)).hasSize(2).isEqualTo(received.get(0));
        AuditRecord record = app().recordOf(request);
        assertThatRecord(record).has("event.outcome", "success").has("counterfoil.response_body", "streamed");
        return record;
    }

    @ParameterizedTest
    @ValueSource(strings = {"/streams/pieces/%s?count=3&size=16777216", "/streams/endless-events", "/replies/file"})
    default void recordsAClientThatLeaves(String path) throws Exception {
        String gate = UUID.randomUUID().toString();
        Request request = Request.get(path.formatted(gate));
        app().open(gate + 0, app().audited);

        try (InputStream body = app().client
                .send(request.to(app().audited), BodyHandlers.ofInputStream())
                .body()) {
            assertThat(body.readNBytes(8)).hasSize(8);
        }
        app().open(gate + 1, app().audited);
        app().open(gate + 2, app().audited);

        assertThatRecord(app().recordOf(request))
                .has("event.outcome", "unknown")
                .has("counterfoil.ending", "client_left");
    }

    @Test
    default void sendsAChunkedReplyAsItWouldHave() throws Exception {
        assertThatRecord(
                        app().compare(Request.get("/streams/bytes?size=300000")).record())
                .has("http.response.body.bytes", 300_000)
                .has("counterfoil.response_body", "truncated");
    }

    @Test
    default void passesAGibibyteDownThroughASmallHeap() throws Exception {
        String gate = UUID.randomUUID().toString();
        int pieces = 64;
        int size = (1 << 30) / pieces;
        Request request = Request.get("/streams/pieces/" + gate + "?count=" + pieces + "&size=" + size);
        app().open(gate + 0, app().audited);

        try (InputStream body = app().client
                .send(request.to(app().audited), BodyHandlers.ofInputStream())
                .body()) {
            // Half a piece ahead, since a server may hold the last bytes of one back until the next.
            body.skipNBytes(size / 2);
            for (int piece = 1; piece < pieces; piece++) {
                app().open(gate + piece, app().audited);
                body.skipNBytes(size);
            }
            assertThat(body.readAllBytes()).hasSize(size / 2);
        }
        assertThatRecord(app().recordOf(request))
                .has("event.outcome", "success")
                .has("http.response.body.bytes", 1L << 30);
    }

    @Test
    default void keepsTwoSuspendedRequestsApart() throws Exception {
        String gate = UUID.randomUUID().toString();
        Map<String, Request> requests = Stream.of("first", "second")
                .collect(Collectors.toMap(
                        user -> user,
                        user -> Request.get("/streams/suspended/" + gate).header("X-User", user)));
        List<CompletableFuture<HttpResponse<String>>> replies = requests.values().stream()
                .map(request -> app().client.sendAsync(request.to(app().audited), BodyHandlers.ofString()))
                .toList();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> app().send(Request.get("/streams/waiting/" + gate), app().audited)
                        .body()
                        .equals("2"));

        Request opener = new Request("POST", "/streams/open/" + gate).header("X-User", "third");
        assertThatRecord(app().send(opener).record()).has("user.name", "third");

        assertThat(replies).allSatisfy(reply -> assertThat(reply.get().body()).isEqualTo(gate));
        requests.forEach((user, request) -> {
            AuditRecord exchange = app().recordOf(request);
            assertThatRecord(exchange).has("user.name", user).has("http.response.body.content", gate);
            if (!Difference.NO_CALLS.appliesTo(app())) {
                assertThatRecord(app().callOf(request, "Ledger.inner"))
                        .has("user.name", user)
                        .has("counterfoil.parent", exchange.id());
            }
        });
    }
}
